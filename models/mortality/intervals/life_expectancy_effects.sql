-- Grain: one row per table, published age (from_age) and age group from there up.
-- effect = the fall in e(from_age) per unit rise in the group's log rate.
with plan as (
    select table_id, pool_id, method, first_age from {{ ref('life_table_plan') }}
),

life_tables as not materialized (
    select * from {{ ref('full_life_tables') }}
    where survivors > 0 and years_remaining is not null
),

starts as (
    select table_id, pool_id, method, age as from_age, survivors as from_survivors
    from life_tables
    inner join plan using (table_id)
    cross join {{ input('settings') }}
    where age = first_age or list_contains(life_expectancy_ages, age)
),

with_losses as (
    select
        *,
        -- The years that one death in the group takes away: n - a + e(x + n).
        age_width - years_lived_by_dying
        + coalesce({{ ratio('years_remaining - person_years', 'survivors - table_deaths') }}, 0) as years_lost
    from life_tables
)

select
    table_id, pool_id, method, from_age, age,
    survivors / from_survivors * case
        when age_width is null then life_expectancy
        when death_probability = 1 then 0
        else years_lost * death_probability / (1 + (age_width - years_lived_by_dying) * death_rate)
    end as effect
from with_losses
inner join starts using (table_id)
where age >= from_age
