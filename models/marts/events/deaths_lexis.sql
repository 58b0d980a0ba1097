-- Grain: one row per area, year, sex, age and triangle. The open group has one row.
with grid as not materialized (
    select * from {{ ref('deaths_grid') }}
),

open_groups as (
    select
        area, year, sex, {{ setting('max_age') }} as age, {{ strict_sum('deaths_lower + deaths_upper') }} as deaths,
        arg_min(method, age) as first_method, bool_or(method = 'unrecorded_added') as has_unrecorded
    from grid
    where age >= {{ setting('max_age') }}
    group by area, year, sex
),

totals as (
    select area, year, sex, is_own, boundaries from {{ ref('event_totals') }}
    where tabulation = 'deaths'
),

cells as (
    {% for triangle, years_older in [('lower', 0), ('upper', 1)] %}
    select
        area, year, sex, age, '{{ triangle }}' as triangle, year - age - {{ years_older }} as birth_year,
        deaths_{{ triangle }} as deaths, method_{{ triangle }} as method
    from grid
    where age < {{ setting('max_age') }}
    union all
    {% endfor %}
    select
        area, year, sex, age, null as triangle, null as birth_year, deaths,
        case
            when deaths is null then 'missing'
            when is_own and has_unrecorded then 'unrecorded_added'
            when is_own and {{ starts_group('boundaries', 'least(age, 127)') }} then 'reported'
            else first_method
        end as method
    from open_groups
    inner join totals using (area, year, sex)
)

select
    area, area_name, area_level, year, sex, age, triangle is null as is_open_age, triangle, birth_year, deaths, method
from cells
inner join {{ ref('stg_areas') }} using (area)
