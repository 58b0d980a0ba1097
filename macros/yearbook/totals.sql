{# Aggregates for a series of raw rows: the sum of its rows by age, and its printed total or else that sum. #}
{% macro sum_of_ages() -%}
    if(bool_or(age_kind != 'total' and count is null), null, sum(count) filter (where age_kind != 'total'))
{%- endmacro %}

{% macro series_total() -%}
    coalesce(max(count) filter (where age_kind = 'total'), {{ sum_of_ages() }})
{%- endmacro %}

{# The measures that a category of a tabulation counts towards. #}
{% macro measures_of_category() -%}
    case category
        when 'live' then ['live_births']
        when 'still' then ['stillbirths']
        when 'in' then ['immigrants']
        when 'out' then ['emigrants']
        when 'induced' then ['abortions', 'induced_abortions']
        when 'of_which_induced' then ['induced_abortions']
        else ['abortions']
    end
{%- endmacro %}
