{# sum() skips nulls, which would read a missing count as zero. #}
{% macro strict_sum(value) -%}
    if(count({{ value }}) = count(*), sum({{ value }}), null)
{%- endmacro %}

{# DuckDB divides by zero into infinity or NaN. #}
{% macro ratio(numerator, denominator) -%}
    (({{ numerator }}) / nullif({{ denominator }}, 0))
{%- endmacro %}
