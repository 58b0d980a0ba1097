{# A set of ages is a 128-bit mask, so that the grouping that many areas share is one bit_and().
   A series' `boundaries` are the ages at which its groups start; the last of them starts the open group. #}
{% macro age_mask(first, last) -%}
    ((~0::uhugeint >> (127 - least({{ last }}, 127))::uhugeint) - (~0::uhugeint >> (128 - least({{ first }}, 128))::uhugeint))
{%- endmacro %}

{# Aggregates over rows with age_from and age_to, null where no row has ages. No group can start at an inner age; the
   touched ages are those that a row covers, and the one after it. #}
{% macro inner_ages() -%}
    bit_or({{ age_mask('age_from + 1', 'age_to') }}) filter (where age_from < age_to)
{%- endmacro %}

{% macro touched_ages(has_ages) -%}
    bit_or({{ age_mask('age_from', 'age_to + 1') }}) filter (where {{ has_ages }})
{%- endmacro %}

{% macro starts_group(boundaries, age) -%}
    ((({{ boundaries }} >> ({{ age }})::uhugeint) & 1::uhugeint) = 1)
{%- endmacro %}

{% macro is_single_age(boundaries, age) -%}
    ((({{ boundaries }} >> ({{ age }})::uhugeint) & 3::uhugeint) = 3)
{%- endmacro %}

{% macro last_boundary(boundaries) -%}
    (length(bin({{ boundaries }})) - 1)::integer
{%- endmacro %}

{# One row per mask in the relation and age from 0 to 130: boundaries, age, and the age_from and age_to of its group. #}
{% macro groups_of_ages(relation) -%}
    select
        boundaries, age,
        max(age) filter (where is_start) over (partition by boundaries order by age) as age_from,
        coalesce(min(age - 1) filter (where is_start) over (
            partition by boundaries order by age rows between 1 following and unbounded following
        ), 130) as age_to
    from (
        select boundaries, age::integer as age, {{ starts_group('boundaries', 'age') }} as is_start
        from (select distinct boundaries from {{ relation }}) as masks
        cross join range(131) as ages (age)
    ) as marked
{%- endmacro %}
