-- Grain: one row per pool and age. The method yields q and a; m = q / (1 - (1 - a) q) is the rate that gives q back.
with probabilities as (
    select * from {{ ref('legacy_probabilities') }}
),

fits as (
    select * from {{ ref('legacy_fits') }}
    where failure is null
),

infants as (
    select * from {{ ref('legacy_infants') }}
),

infant_ages as (
    select * from {{ ref('infant_ages') }}
),

both_probabilities as (
    select probabilities.*, 1 - exp(least(a + b * pow(c, age), 1)) as modelled
    from probabilities
    inner join fits using (pool_id)
),

blended_probabilities as (
    {{ blend_into_model('both_probabilities') }}
),

closed as (
    select
        pool_id, age, deaths, exposure, blend_age,
        age > 0 and blended < 0 as is_clamped,
        case
            when age = 0 then death_probability
            when age = {{ setting('table_age') }} then 1
            when blended < 0 then 0
            else blended
        end as q,
        -- A value that the user set is better than triangles that lexis estimated.
        if(age = 0, coalesce(if(has_reported_triangles, upper_share, null), chosen_a0, upper_share, 0.1), 0.5) as a
    from blended_probabilities
    left join infants using (pool_id)
    left join infant_ages using (pool_id)
)

select
    pool_id, age, deaths, exposure, blend_age, is_clamped,
    q / (1 - (1 - a) * q) as death_rate,
    a as years_lived_by_dying
from closed
