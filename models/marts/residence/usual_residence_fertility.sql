-- Grain: one row per area.
select
    area, area_name, area_level, year, registered_women, usual_women, registered_fertility, usual_fertility,
    fertility_gap
from {{ ref('residence_fertility') }}
inner join {{ ref('stg_areas') }} using (area)
