-- Grain: one row per number of deaths that gets an interval.
-- Formula: the exact 95% limits of a Poisson count O are the 2.5% quantile of Gamma(O) and the 97.5% quantile of
-- Gamma(O + 1) (Garwood 1936). O may be fractional.
with recursive counts as (
    select distinct deaths from {{ ref('standardised_rates') }}
    where deaths > 0 and deaths + 1e-6 >= {{ setting('standardised_min_deaths') }}
),

quantiles as (
    select deaths, is_upper, deaths + is_upper::integer as shape, probability, z
    from counts
    cross join (
        values (false, 0.025::double, -1.959963984540054::double), (true, 0.975, 1.959963984540054)
    ) as sides (is_upper, probability, z)
),

-- Below 15 deaths the expansion loses digits, so Newton's method solves ln P(shape, x) = ln p for ln x, with the series
-- P = x^shape e^-x S / Gamma(shape + 1). ln P is concave and the start lies left of the root, so no step overshoots.
newton as (
    select
        deaths, is_upper, shape, probability,
        (ln(probability) + lgamma(shape + 1)) / shape as log_x,
        1::double as step
    from quantiles
    where deaths < 15
    union all
    select deaths, is_upper, shape, probability, log_x + next_step as log_x, next_step as step
    from (
        select
            *,
            list_sum([exp(k * log_x + lgamma(shape + 1) - lgamma(shape + k + 1)) for k in range(60)]) as series,
            (ln(probability) + lgamma(shape + 1) + exp(log_x) - shape * log_x - ln(series)) * series / shape
                as next_step
        from newton
        where step > 1e-9
    ) as steps
),

solved as (
    select deaths, is_upper, exp(log_x) as quantile from newton
    where step <= 1e-9
    union all
    select deaths, is_upper, {{ gamma_quantile('shape', 'z') }} as quantile from quantiles
    where deaths >= 15
)

select
    deaths,
    max(quantile) filter (where not is_upper) as deaths_lower_95,
    max(quantile) filter (where is_upper) as deaths_upper_95
from solved
group by deaths
