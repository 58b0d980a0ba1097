-- Grain: one row per area, sex, birth_year and age (main set I). The open group has one row, for all years.
-- Formula: D(age x, cohort c) = D_lower(c + x, x) + D_upper(c + x + 1, x).
with paired as (
    select area, sex, birth_year, age, {{ strict_sum('deaths') }} as deaths, count(deaths) as triangles
    from {{ ref('deaths_lexis') }}
    group by area, sex, birth_year, age
)

select
    area, area_name, area_level, sex, birth_year, age, birth_year is null as is_open_age, deaths,
    birth_year is not null and triangles = 2 as is_complete
from paired
inner join {{ ref('stg_areas') }} using (area)
