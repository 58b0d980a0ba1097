{# The Kannisto curve at the middle of a year of age, from the columns log_alpha, beta and constant of a fit. #}
{% macro kannisto_rate(age) -%}
    (1 / (1 + exp(-log_alpha - beta * ({{ age }} + 0.5))) + constant)
{%- endmacro %}

{# The old-age curve's share in the blend, from the columns age and blend_age. #}
{% macro model_weight() -%}
    least(greatest((age - blend_age + 5) / 10, 0), 1)
{%- endmacro %}

{# A query of all the columns of `source` (pool_id, age, smoothed, modelled), with blend_age and blended.
   The model takes over during nine ages, centred where the two differ least between 75 and 100. #}
{% macro blend_into_model(source) %}
with blend_ages as (
    select pool_id, arg_min(age, (abs(smoothed - modelled), age)) as blend_age
    from {{ source }}
    where age between 75 and 100
    group by pool_id
),

weighted as (
    select *, {{ model_weight() }} as model_weight
    from {{ source }}
    inner join blend_ages using (pool_id)
)

select
    * exclude (model_weight),
    case
        when model_weight = 0 and (age < 75 or smoothed is not null) then smoothed
        else model_weight * modelled + (1 - model_weight) * coalesce(smoothed, modelled)
    end as blended
from weighted
{% endmacro %}
