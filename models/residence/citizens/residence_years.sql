-- Grain: one row per area of the model and year of its balance.
with areas as (
    select * from {{ ref('residence_areas') }}
),

last_years as (
    select tabulation, max(year) as last_year
    from {{ ref('residence_coverage') }}
    where year >= (select min(census_year) from areas)
    group by tabulation
),

-- The event file that ends first ends the balance. With none, only the foreigners can carry it past the census.
horizon as (
    select
        coalesce(
            min(last_year) filter (where tabulation in ('births', 'deaths', 'registered_moves', 'insurance')),
            min(last_year) filter (where tabulation = 'foreigners')
        ) as last_year
    from last_years
),

years as (
    select areas.*, {{ each_of('census_year', 'greatest(census_year, last_year)') }} as year
    from areas
    cross join horizon
)

select
    area, year, oldest_cohort,
    if(year = census_year, 1 - year_gone, 1) as event_share
from years
