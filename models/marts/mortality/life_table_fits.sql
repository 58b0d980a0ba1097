-- Grain: one row per area, period, sex and fitted method.
with plan as (
    select * from {{ ref('life_table_plan') }}
),

fits as (
    select * from {{ ref('method_fits') }}
),

areas as (
    select * from {{ ref('stg_areas') }}
)

select
    area, area_name, area_level, first_year, last_year, sex, method, criterion, edf,
    alpha as old_age_alpha,
    beta as old_age_beta,
    constant as old_age_constant,
    blend_age, standard_area, converged
from plan
inner join fits using (pool_id, method)
inner join areas using (area)
order by table_id
