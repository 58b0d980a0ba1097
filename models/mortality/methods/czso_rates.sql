-- Grain: one row per pool and age, for czso tables and for the standards of small areas.
with fits as (
    select * from {{ ref('czso_fits') }}
    where failure is null
),

cells as (
    select * from {{ ref('pooled_cells') }}
),

curves as (
    select
        pool_id, log_alpha, beta, constant,
        unnest(range(len(smoothed_rates)))::integer as age,
        unnest(smoothed_rates) as smoothed_rate
    from fits
),

both_rates as (
    select
        pool_id, age, deaths, exposure,
        -- Where nobody is that old, the spline says nothing.
        if(age < 75 or exposure > 0, smoothed_rate, null) as smoothed,
        {{ kannisto_rate('age') }} as modelled
    from cells
    inner join curves using (pool_id, age)
),

blended_rates as (
    {{ blend_into_model('both_rates') }}
)

select
    pool_id, age, deaths, exposure, blend_age,
    if(age = 0, {{ ratio('deaths', 'exposure') }}, blended) as death_rate
from blended_rates
