{# False for a null, NaN or infinity on either side: in DuckDB NaN equals itself and passes `>= 0`.
   The tolerance is relative, with a floor of a millionth of a person, since the order of summation moves last digits. #}
{% macro is_close(a, b, tolerance=1.0e-9) -%}
    coalesce(isfinite({{ a }}) and abs(({{ a }}) - ({{ b }})) <= {{ tolerance }} * (1000 + abs({{ a }})), false)
{%- endmacro %}
