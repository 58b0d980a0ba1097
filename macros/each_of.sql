{# In a select list: one row for each integer from first to last. #}
{% macro each_of(first, last) -%}
    unnest(generate_series({{ first }}, {{ last }}))::integer
{%- endmacro %}
