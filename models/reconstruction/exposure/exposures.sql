-- Grain: one row per area, year, sex and age up to the life tables' open group: the stocks, and person-years lived.
with stocks as (
    {{ close_at(
        ref('population_grid'), setting('table_age'), ['area', 'year', 'sex'],
        ['population_start', 'population_mid_year', 'population_end', 'floored_start', 'floored_end'],
        ['start_method', 'mid_year_method', 'end_method', 'method']
    ) }}
),

series as (
    select area, year, sex, first_age, boundaries, uses_mean_exposure
    from {{ ref('population_series') }}
    inner join {{ ref('stg_areas') }} using (area)
    inner join {{ input('level_settings') }} on area_level = level
)

select
    stocks.*,
    coalesce(
        lexis.exposure, if(uses_mean_exposure, (population_start + population_end) / 2, null), population_mid_year
    ) as exposure,
    age = first_age or {{ starts_group('boundaries', 'age') }} as is_group_start
from stocks
inner join series using (area, year, sex)
left join {{ ref('lexis_exposures') }} as lexis using (area, year, sex, age)
