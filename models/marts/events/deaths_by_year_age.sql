-- Grain: one row per area, year, sex and age (main set III).
with squares as (
    {{ close_at(
        ref('mortality_squares'), setting('max_age'), ['series_id'], ['deaths_lower', 'deaths_upper', 'exposure']
    ) }}
)

select
    area, area_name, area_level, year, sex, age, age = {{ setting('max_age') }} as is_open_age,
    deaths_lower + deaths_upper as deaths, exposure, {{ ratio('deaths', 'exposure') }} as death_rate
from squares
inner join {{ ref('mortality_series') }} using (series_id)
inner join {{ ref('stg_areas') }} using (area)
