{# The total of one component in rows of (component, count): zero if it has no rows, null if a count is missing. #}
{% macro component_total(name) -%}
    {{ strict_sum("if(component = '" ~ name ~ "', count, 0)") }}
{%- endmacro %}

{% macro component_totals(names) -%}
    {%- for name in names %}{{ component_total(name) }} as {{ name }}{{ ', ' if not loop.last }}{% endfor -%}
{%- endmacro %}
