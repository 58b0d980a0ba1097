{# Over the window by_age. An age that lacks one of its four neighbours is left as it is. #}
{% macro five_point_average(value) -%}
    coalesce(
        (
            17 * {{ value }}
            + 12 * (lag({{ value }}, 1) over by_age + lead({{ value }}, 1) over by_age)
            - 3 * (lag({{ value }}, 2) over by_age + lead({{ value }}, 2) over by_age)
        ) / 35,
        {{ value }}
    )
{%- endmacro %}
