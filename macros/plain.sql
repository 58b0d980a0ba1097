{# A count as it reads in a message: whole if it is, else to two decimals. #}
{% macro plain(count) -%}
    regexp_replace(format('{:,.2f}', ({{ count }})::double), '\.00$', '')
{%- endmacro %}
