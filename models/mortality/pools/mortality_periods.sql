-- Grain: one row per area and last_year.
with area_years as (
    select distinct area, year from {{ ref('mortality_series') }}
),

areas as (
    select * from {{ ref('stg_areas') }}
),

level_settings as (
    select * from {{ input('level_settings') }}
)

select area, year - pool_years + 1 as first_year, year as last_year, pool_years, methods, methods_are_chosen
from area_years
inner join areas using (area)
inner join level_settings on areas.area_level = level_settings.level
