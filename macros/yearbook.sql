{# An aggregate: the group's rows stand for everybody, and not for one sex whose counterpart is missing. #}
{% macro covers_both_sexes() -%}
    (bool_or(sex = 'total') or (bool_or(sex = 'female') and bool_or(sex = 'male')))
{%- endmacro %}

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

{# A query that adds up `deaths` by the keys, in the finest age groups that no row of `source` straddles. #}
{% macro merge_overlapping_ages(source, keys) -%}
    {%- set by = keys | join(', ') -%}
    with distinct_groups as (
        select {{ by }}, age_from, max(age_to) as age_to, {{ strict_sum('deaths') }} as deaths
        from {{ source }}
        group by all
    ),

    marked as (
        select *, age_from > coalesce(max(age_to) over younger, -1) as starts_group
        from distinct_groups
        window younger as (partition by {{ by }} order by age_from rows between unbounded preceding and 1 preceding)
    ),

    assigned as (
        select *, max(age_from) filter (where starts_group) over (partition by {{ by }} order by age_from) as first_age
        from marked
    )

    select {{ by }}, first_age as age_from, max(age_to) as age_to, {{ strict_sum('deaths') }} as deaths
    from assigned
    group by {{ by }}, first_age
{%- endmacro %}

{% macro has_rows(name) -%}
    exists (select 1 from {{ input(name) }})
{%- endmacro %}

{# The columns that the marts of causes make from a row of chapter_cells. #}
{% macro chapter_cell_columns() -%}
    if(age_from = 0 and age_to = 130, null, age_from) as age,
    if(age_to = 130, null, age_to - age_from + 1) as age_width,
    age_from > 0 and age_to = 130 as is_open_age,
    deaths,
    exposure,
    100000 * {{ ratio('deaths', 'exposure') }} as rate_per_100000
{%- endmacro %}

{# A query of `moves` or `migration` in which a row with a birth year alone has the two ages of its cohort, so that it
   is not taken for a total over ages. #}
{% macro migrant_rows(name) -%}
    select
        * exclude (age_kind, age_from, age_to),
        if(birth_year is null, age_kind, 'known') as age_kind,
        coalesce(age_from, if(birth_year = year, 0, year - birth_year - 1)) as age_from,
        coalesce(age_to, if(year - birth_year > 130, 130, year - birth_year)) as age_to
    from {{ input(name) }}
{%- endmacro %}
