-- Grain: one row per table and published age. Chiang's variance of e, with Silcocks's term for the open group.
with life_tables as (
    select * from {{ ref('full_life_tables') }}
),

-- A small area's variance is its posterior's, unless it is its own standard.
tails as (
    select table_id, method, tail_age
    from {{ ref('life_table_statuses') }}
    inner join {{ ref('life_table_plan') }} using (table_id)
    where failure is null and (method != 'small_area' or standard_id = pool_id)
),

direct_effects as (
    select table_id, from_age, age, effect
    from {{ ref('life_expectancy_effects') }}
    where table_id in (select table_id from tails)
),

effects as (
    select table_id, from_age, age, coalesce(direct.effect, 0) + coalesce(through_curve.effect, 0) as effect
    from direct_effects as direct
    full outer join {{ ref('old_age_effects') }} as through_curve using (table_id, from_age, age)
),

terms as (
    select
        table_id, from_age, effect,
        age >= tail_age as is_tail,
        if(method = 'observed', deaths, death_rate * exposure) as expected_deaths,
        -- Turns the Poisson variance of log m, 1 / D, into Chiang's var q = q² (1 - q) / D.
        (1 - death_probability) * pow(1 + (age_width - years_lived_by_dying) * death_rate, 2) as binomial_factor
    from effects
    inner join tails using (table_id)
    inner join life_tables using (table_id, age)
),

-- The tail is one group, whose rates all move together.
sums as (
    select
        table_id, from_age,
        sum(pow(effect, 2) * binomial_factor / nullif(expected_deaths, 0)) filter (where not is_tail) as closed_part,
        sum(effect) filter (where is_tail) as tail_effect,
        sum(expected_deaths) filter (where is_tail) as tail_deaths
    from terms
    group by table_id, from_age
)

select
    table_id,
    from_age as age,
    -- A model can extend a table over ages where nobody lives. Those count as one death.
    coalesce(closed_part, 0) + coalesce(pow(tail_effect, 2) / if(tail_deaths > 0, tail_deaths, 1), 0) as variance
from sums
