-- Grain: one row per area, year, sex and birth_year, for the years with deaths and both ends of the stock.
select
    area, area_name, area_level, year, sex, birth_year, is_open_age,
    population_start, births, deaths, immigrants, emigrants, residual, floor_adjustment, population_end
from {{ ref('cohort_balances') }}
inner join {{ ref('stg_areas') }} using (area)
where start_method is not null and end_method is not null and is_complete
    and coalesce(population_start, population_end) is not null
