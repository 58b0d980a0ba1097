{# The marts live in the target's own schema, and each other layer in a schema of its plain name. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
