{# Pieces of the messages in findings. #}
{% macro people(sex) -%}
    case {{ sex }} when 'female' then 'females' when 'male' then 'males' else 'people' end
{%- endmacro %}

{# "1920" or "1920-1925". #}
{% macro span_of_years(first, last) -%}
    concat_ws('-', {{ first }}, nullif({{ last }}, {{ first }}))
{%- endmacro %}

{# A count as it reads in a message: whole if it is, else to two decimals. Adding 0 drops the sign of -0. #}
{% macro plain(count) -%}
    regexp_replace(format('{:,.2f}', round(({{ count }})::double, 2) + 0), '\.00$', '')
{%- endmacro %}
