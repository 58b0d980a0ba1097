-- What some ages of a series received of unknown sex, and the rows that may have given it.
with series as (
    select * from reconstruction.printed_series where series_id = $series_id
),

unsexed as (
    select 'deaths' as tabulation, area, year, null as date, source_file, source_row, age_from, age_to
    from raw.deaths
    where sex = 'unknown' and count > 0
    union all
    select
        'population' as tabulation, area, year(sources.date) as year, sources.date,
        source_file, source_row, age_from, age_to
    from (select * rename (date as given_date) from raw.population) as cells
    inner join staging.stg_stock_sources as sources using (area, given_date, kind, sex)
    where sex = 'unknown' and count > 0 and left_out is null
),

cited as (
    select list({'file': source_file, 'row': source_row} order by source_file, source_row) as sources
    from unsexed
    inner join series using (tabulation, area, year)
    where unsexed.date is not distinct from series.date
        and coalesce(age_from <= $last_age and age_to >= $first_age, true)
)

select coalesce(sum(count), 0) as count, coalesce((select sources from cited), []) as sources
from reconstruction.unknown_sex_counts
where series_id = $series_id and age_from between $first_age and $last_age
