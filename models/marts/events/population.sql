-- Grain: one row per area, year, sex and age, for every year that has any of the three stocks.
with stocks as (
    {{ close_at(
        ref('exposures'), setting('max_age'), ['area', 'year', 'sex'],
        ['population_start', 'population_mid_year', 'population_end', 'exposure'],
        ['method', 'start_method', 'mid_year_method', 'end_method', 'is_group_start']
    ) }}
),

settings as (
    select max_age from {{ input('settings') }}
)

select
    area, area_name, area_level, year, sex, age, age = max_age as is_open_age,
    population_start, population_mid_year, population_end, exposure,
    -- The input's own open group is reported again once its single ages are summed.
{% for column in ['method', 'start_method', 'mid_year_method', 'end_method'] %}
if(is_open_age and is_group_start and {{ column }} = 'ungrouped', 'reported', {{ column }}) as {{ column }}
{{- ',' if not loop.last }}
{% endfor %}
from stocks
inner join {{ ref('stg_areas') }} using (area)
cross join settings
