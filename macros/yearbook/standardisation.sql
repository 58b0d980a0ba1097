{# True at the first age of a standard group unless the input merges it with the one before: that is, unless it lies
   inside an input group that is made of whole standard groups. An input group that straddles them stays split.
   Each row is a standard group of one series, with the first_age that it covers and the first_start and last_start
   of the input groups that begin in it. #}
{% macro is_standard_boundary(keys) -%}
    {%- set series = 'partition by ' ~ keys | join(', ') ~ ' order by age' -%}
    coalesce(first_start = first_age, false) or not (
        coalesce(last_value(last_start = first_age ignore nulls) over (
            {{ series }} rows between unbounded preceding and 1 preceding
        ), false)
        and coalesce(first_value(first_start = first_age ignore nulls) over (
            {{ series }} rows between current row and unbounded following
        ), true)
    )
{%- endmacro %}

{# The quantile of a gamma distribution at the normal deviate z, by the Cornish-Fisher expansion. #}
{% macro gamma_quantile(shape, z) -%}
    {{ shape }} + {{ z }} * sqrt({{ shape }}) + (pow({{ z }}, 2) - 1) / 3
    + (pow({{ z }}, 3) - 7 * {{ z }}) / (36 * sqrt({{ shape }}))
    - (3 * pow({{ z }}, 4) + 7 * pow({{ z }}, 2) - 16) / (810 * {{ shape }})
    + (9 * pow({{ z }}, 5) + 256 * pow({{ z }}, 3) - 433 * {{ z }}) / (38880 * pow({{ shape }}, 1.5))
    + (12 * pow({{ z }}, 6) - 243 * pow({{ z }}, 4) - 923 * pow({{ z }}, 2) + 1472) / (204120 * pow({{ shape }}, 2))
    - (3753 * pow({{ z }}, 7) + 4353 * pow({{ z }}, 5) - 289517 * pow({{ z }}, 3) - 289717 * {{ z }})
    / (146966400 * pow({{ shape }}, 2.5))
{%- endmacro %}
