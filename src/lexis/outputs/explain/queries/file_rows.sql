-- The rows of the input behind one series of deaths or one stock.
with series as (
    select * from reconstruction.printed_series where series_id = $series_id
),

stocks as (
    select area, given_date as date, kind, sex
    from staging.stg_stock_sources
    semi join (select * from series where tabulation = 'population') as stock using (area, date, kind, sex)
    where left_out is null
)

select source_file, source_row, age_kind, age_from, age_to, shape, birth_year, count
from raw.deaths
semi join (select * from series where tabulation = 'deaths') as register using (area, year, sex)
union all by name
select source_file, source_row, age_kind, age_from, age_to, count
from raw.population
semi join stocks using (area, date, kind, sex)
order by age_from, shape, source_file, source_row
