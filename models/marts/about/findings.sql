-- Grain: one row per thing that looks wrong in the input.
with findings as (
    {% for subject in ['count', 'hierarchy', 'stock', 'unrecorded', 'yearbook', 'residence'] %}
    {{ 'union all by name' if not loop.first }}
    select * from {{ ref(subject ~ '_findings') }}
    {% endfor %}
)

select check_name, area, area_name, area_level, year, sex, age, message
from findings
left join {{ ref('stg_areas') }} using (area)
