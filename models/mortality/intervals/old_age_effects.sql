-- Grain: one row per czso or czso_legacy table, published age and old age.
-- These methods extend a curve from some ages to all above, so deaths count where the curve is fitted, not where it is
-- used. Both fits solve Σ z (observed - curve) = 0 for three weights z: the likelihood's, or King and Hardy's blocks.
-- With j the curve's derivatives in its parameters, those move by (Σ z j')⁻¹ z per unit of an observed rate.
with effects as (
    select * from {{ ref('life_expectancy_effects') }}
),

curves as (
    select table_id, method, alpha, beta, blend_age
    from {{ ref('life_table_plan') }}
    inner join {{ ref('method_fits') }} using (pool_id, method)
    where method in ('czso', 'czso_legacy') and failure is null
),

rises as (
    select
        table_id, method, age, death_rate,
        -- With few deaths the matrix is nearly singular, and would magnify last digits that vary with the threads.
        exposure::float::double as exposure,
        {{ model_weight() }} as model_weight,
        alpha * exp(beta * if(method = 'czso', age + 0.5, age)) as gompertz,
        if(method = 'czso', gompertz / pow(1 + gompertz, 2), gompertz) as rise,
        if(
            method = 'czso',
            age between {{ setting('old_age_fit_first_age') }} and {{ setting('old_age_fit_last_age') }},
            age between 60 and 83
        ) as is_fitted
    from {{ ref('full_life_tables') }}
    inner join curves using (table_id)
    where death_rate > 0 and (is_fitted or model_weight > 0)
),

tangents as (
    select
        table_id, age, death_rate, model_weight, is_fitted,
        rise as j1, rise * (age - 80) as j2, 1 as j3,
        if(method = 'czso', j1 * exposure / death_rate, (age < 68)::double) as z1,
        if(method = 'czso', j2 * exposure / death_rate, (age between 68 and 75)::double) as z2,
        if(method = 'czso', j3 * exposure / death_rate, (age > 75)::double) as z3
    from rises
),

matrices as (
    select
        table_id,
        {%- for k in [1, 2, 3] %}
        array_value(
            sum(z1 * j{{ k }} order by age), sum(z2 * j{{ k }} order by age), sum(z3 * j{{ k }} order by age)
        ) as column{{ k }},
        {%- endfor %}
        {{ determinant('column1', 'column2', 'column3') }} as determinant
    from tangents
    where is_fitted
    group by table_id
),

-- By Cramer's rule.
responses as (
    select
        table_id, age,
        array_value(z1, z2, z3) as z,
        death_rate / determinant * {{ determinant('z', 'column2', 'column3') }} as response1,
        death_rate / determinant * {{ determinant('column1', 'z', 'column3') }} as response2,
        death_rate / determinant * {{ determinant('column1', 'column2', 'z') }} as response3
    from tangents
    inner join matrices using (table_id)
    where is_fitted
),

modelled_effects as (
    select table_id, from_age, age, model_weight * effect as effect, death_rate, j1, j2, j3
    from effects
    inner join tangents using (table_id, age)
),

gradients as (
    select
        table_id, from_age,
        sum(effect / death_rate * j1) as gradient1,
        sum(effect / death_rate * j2) as gradient2,
        sum(effect / death_rate * j3) as gradient3
    from modelled_effects
    group by table_id, from_age
),

changes as (
    select table_id, from_age, age, -effect as effect from modelled_effects
    union all
    select table_id, from_age, age, gradient1 * response1 + gradient2 * response2 + gradient3 * response3 as effect
    from gradients
    inner join responses using (table_id)
)

select table_id, from_age, age, sum(effect) as effect
from changes
group by table_id, from_age, age
