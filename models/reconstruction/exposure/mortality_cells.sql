-- Grain: one row per series with deaths and exposure, and age from its first to the life tables' open group.
select
    series_id, age, deaths_lower + deaths_upper as deaths, exposure,
    age = first_age or {{ starts_group('boundaries', 'age') }} as is_group_start
from {{ ref('mortality_squares') }}
inner join {{ ref('mortality_series') }} using (series_id)
where has_deaths and has_exposure and age >= first_age
