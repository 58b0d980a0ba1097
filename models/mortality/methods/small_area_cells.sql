-- Grain: one row per pool and age.
with families as (
    select * from {{ ref('small_area_families') }}
),

cells as (
    select * from {{ ref('pooled_cells') }}
),

-- No multiple of a zero rate fits a death, so the standard stays between the lowest and highest rates on record.
standards as (
    select
        pool_id as standard_id, age,
        least(greatest(death_rate, if(age = 0 and deaths = 0, 1e-3, 1e-5)), 2) as standard_rate
    from {{ ref('czso_rates') }}
)

select family_id, pool_id, age, deaths, exposure, is_group_start, standard_rate
from families
inner join cells using (pool_id)
inner join standards using (standard_id, age)
