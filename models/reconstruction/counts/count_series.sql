-- Grain: one row per tabulation, category, area, year, date and sex that has counts of its own.
with printed as (
    select * from {{ ref('printed_series') }}
),

received as (
    select
        series_id, sum(count) as of_unknown_sex, bool_or(age_from is null) as lacks_ages,
        {{ inner_ages() }} as received_inner_ages,
        {{ touched_ages('age_from is not null') }} as received_touched_ages
    from {{ ref('unknown_sex_counts') }}
    group by series_id
),

given as (
    select
        series_id, tabulation, category, area, year, date, kind, if(sex = 'unknown', 'total', sex) as sex,
        total + coalesce(of_unknown_sex, 0) as total,
        has_ages and not coalesce(lacks_ages, false) as has_ages,
        (known + coalesce(filler, 0)) * factor + coalesce(of_unknown_sex, 0) as placed,
        is_complete, has_triangles, factor, first_row_age, last_row_age, last_age,
        touched_ages | coalesce(received_touched_ages, 0) as touched_ages,
        inner_ages | coalesce(received_inner_ages, 0) as inner_ages
    from printed
    left join received using (series_id)
    where role = 'used'
),

zeros as (
    select *, 0.0 as total, 0.0 as placed, 0::uhugeint as inner_ages, 0::uhugeint as touched_ages
    from {{ ref('implied_series') }}
),

with_births as (
    select area, year from given
    where tabulation = 'births'
),

births_of_mothers as (
    select 'births' as tabulation, '' as category, area, year, sex, total, false as has_ages
    from (
        select * from given
        union all by name
        select * from zeros
    ) as series
    anti join with_births using (area, year)
    where tabulation = 'births_by_mother' and category = 'live'
),

implied as (
    select
        (select count(*) from printed)
        + row_number() over (order by tabulation, category, area, year, sex) as series_id,
        *, true as is_complete, false as has_triangles, 1.0 as factor
    from (
        select * from births_of_mothers
        union all by name
        select * from zeros anti join births_of_mothers using (tabulation, area, year)
    ) as without_rows
),

covered as (
    select
        *,
        min(first_row_age) over (partition by tabulation, date) as first_age_of_file,
        -- An event file that starts before 15 covers all ages: its youngest may simply have had no events.
        greatest(
            if(tabulation != 'infant_deaths' and first_age_of_file >= 15, first_age_of_file, 0),
            if(tabulation = 'population', min(first_row_age) over (partition by tabulation, area), 0)
        ) as first_age,
        -- Ages without a row take the grouping of the other areas.
        ~inner_ages & (touched_ages | ~bit_or(inner_ages) over same_table) as boundaries,
        max(last_row_age) over same_table as last_row_age_of_table,
        max(last_age) over same_table as last_age_of_table
    from (
        select * from given
        union all by name
        select * from implied
    ) as series
    window same_table as (partition by tabulation, year, date)
)

select
    series_id::integer as series_id, tabulation, category, area, year, date, kind, sex,
    total::double as total, if(has_ages, placed, 0)::double as placed,
    has_ages, is_complete, has_triangles, factor::double as factor, first_age,
    boundaries | (1::uhugeint << least(first_age, 127)::uhugeint) as boundaries,
    last_row_age_of_table as last_row_age, last_age_of_table as last_age
from covered
