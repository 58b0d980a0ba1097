{# A table of the schema raw. The reader writes them all, so a model that reads one has to wait for it. #}
{% macro input(name) -%}
    {%- if not execute and model.resource_type == 'model' %}{% do ref('input_files') %}{% endif -%}
    {{ source('raw', name) }}
{%- endmacro %}

{% macro setting(name) -%}
    (select {{ name }} from {{ input('settings') }})
{%- endmacro %}

{% macro has_rows(name) -%}
    exists (select 1 from {{ input(name) }})
{%- endmacro %}
