{# Pieces of the messages in findings. #}
{% macro people(sex) -%}
    case {{ sex }} when 'female' then 'females' when 'male' then 'males' else 'people' end
{%- endmacro %}

{# An aggregate: "1920" or "1920-1925". #}
{% macro span_of_years(year) -%}
    concat_ws('-', min({{ year }}), nullif(max({{ year }}), min({{ year }})))
{%- endmacro %}
