-- Grain: one row per area, year, sex and birth_year that has registered moves of citizens.
select
    area, area_name, area_level, year, sex, birth_year,
    {{ component_total('registered_moves_in') }} as registered_moves_in,
    {{ component_total('registered_moves_out') }} as registered_moves_out,
    {{ component_total('moves_in') }} as moves_in,
    {{ component_total('moves_out') }} as moves_out
from {{ for_all_areas(ref('residence_events')) }}
where component in ('registered_moves_in', 'registered_moves_out', 'moves_in', 'moves_out')
group by all
