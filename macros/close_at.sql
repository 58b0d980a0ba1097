{# The relation with every age from `top` up summed into one row. `firsts` are columns that keep their value at the
   group's first age. Rows below `top` pass by the aggregation, which would otherwise hold the whole table in memory. #}
{% macro close_at(relation, top, keys, sums, firsts=[], age='age') -%}
    select {{ (keys + [age] + sums + firsts) | join(', ') }} from {{ relation }} where {{ age }} < {{ top }}
    union all
    select {{ keys | join(', ') }}, {{ top }} as {{ age }}
    {%- for column in sums %}, {{ strict_sum(column) }} as {{ column }}{% endfor %}
    {%- for column in firsts %}, arg_min_null({{ column }}, {{ age }}) as {{ column }}{% endfor %}
    from {{ relation }}
    where {{ age }} >= {{ top }}
    group by {{ keys | join(', ') }}
{%- endmacro %}
