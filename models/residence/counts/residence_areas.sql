-- Grain: one row per area that the model runs in: the census's finest areas, and any that only other files name.
with named as (
    select * from {{ ref('residence_named_areas') }}
),

lineage as (
    select distinct area, ancestor
    from {{ ref('area_ancestors') }}
    where distance > 0
),

censuses as (
    select area, max(date) as census_date from {{ input('residence_census') }}
    group by area
),

open_ages as (
    select area, min(open_age) as open_age
    from {{ ref('residence_series') }}
    where tabulation = 'census' and is_counted
    group by area
),

-- An area that shares ground with a census area, as one of a crossing hierarchy does, is no further area.
census_ground as (
    select area from censuses
    union
    select lineage.area from lineage inner join censuses on lineage.ancestor = censuses.area
),

candidates as (
    select area from censuses
    union
    select area from named
    where
        area not in (select area from census_ground)
        and area not in (select ancestor from lineage inner join census_ground using (area))
),

parents as (
    select ancestor as area from lineage inner join candidates using (area)
),

dated as (
    select area, census_date, year(coalesce(census_date, max(census_date) over ()))::integer as census_year
    from candidates
    left join censuses using (area)
    anti join parents using (area)
)

select
    area, census_date, census_year,
    -- 31 December ends the year, and 30 June is 1 July.
    coalesce(
        (dayofyear(census_date) - (strftime(census_date, '%m-%d') not in ('06-30', '12-31'))::integer)
        / dayofyear(make_date(census_year, 12, 31)),
        0
    ) as year_gone,
    census_year - least(open_age, {{ setting('max_age') }}) as oldest_cohort
from dated
left join open_ages using (area)
