-- Grain: one row per cell of the residence files that count people by sex, all in one shape.
-- In a move, area is the destination. Where a file gives birth years, the age is the one reached in the year.
with census as (
    select * from {{ input('residence_census') }}
    qualify date = max(date) over (partition by area)
),

births as (
    select *, if(registered_abroad > count, count, registered_abroad) as abroad from {{ input('residence_births') }}
),

by_age as (
    select 'census' as tabulation, area, year(date) as year, sex, age_kind, age_from, age_to, count from census
    union all by name
    select
        'census_moves' as tabulation, destination as area, origin, sex, age_kind, age_from, age_to, count,
        (select max(year(date)) from census) as year
    from {{ input('residence_census_moves') }}
    union all by name
    select 'foreigners' as tabulation, origin_group as category, area, year, sex, age_kind, age_from, age_to, count
    from {{ input('residence_foreigners') }}
),

-- Step 1: births are the count less those registered abroad.
by_cohort as (
    select 'births' as tabulation, 'at_home' as category, area, year, sex, year as birth_year, count - abroad as count
    from births
    union all by name
    select 'births' as tabulation, 'abroad' as category, area, year, sex, year as birth_year, abroad as count
    from births
    union all by name
    select 'deaths' as tabulation, area, year, sex, birth_year, cohort_kind, count
    from {{ input('residence_deaths') }}
    union all by name
    select 'registered_moves' as tabulation, destination as area, origin, year, sex, birth_year, cohort_kind, count
    from {{ input('residence_registered_moves') }}
    union all by name
    select 'insurance' as tabulation, direction as category, area, year, sex, birth_year, cohort_kind, count
    from {{ ref('residence_insurance_years') }}
    union all by name
    -- These have no ages and enter no cohort, so any one age will do.
    select 'foreigner_events' as tabulation, event as category, area, year, sex, year as birth_year, count
    from {{ input('residence_foreigner_events') }}
),

cells as (
    select * from by_age
    union all by name
    select
        * exclude (birth_year, cohort_kind),
        coalesce(cohort_kind, 'known') as age_kind,
        year - birth_year as age_from,
        year - birth_year as age_to
    from by_cohort
)

select
    tabulation, coalesce(category, '') as category, area, coalesce(origin, '') as origin, year::integer as year, sex,
    age_kind, age_from, age_to, count
from cells
-- Moves across the border come from the insurance file alone.
where area != 'abroad' and origin is distinct from 'abroad' and exists (select 1 from census)
