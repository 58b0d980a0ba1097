-- Grain: one row per tabulation, year and area that it names. The death links date from the census.
with series as (
    select * from {{ ref('residence_series') }}
),

census as (
    select max(year) as year from series
    where tabulation = 'census'
),

named as (
    select tabulation, year, unnest([area, origin]) as area from series
    union all
    select 'death_links' as tabulation, year, unnest([registered_area, usual_area]) as area
    from {{ input('residence_death_links') }}
    cross join census
)

select distinct tabulation, year, area
from named
where area not in ('', 'unknown', 'abroad') and year is not null
