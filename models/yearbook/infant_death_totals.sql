-- Grain: one row per area and year, for both sexes together.
with infant_rows as (
    select * from {{ input('infant_deaths') }}
),

members as (
    select * from {{ ref('count_members') }}
    where tabulation = 'infant_deaths'
),

series as (
    select * from {{ ref('count_series') }}
),

known_counts as (
    select * from {{ ref('known_counts') }}
),

-- A file that stops at day 27 holds neonatal deaths only, and one that stops at day 6 only the early ones.
file_reach as (
    select max(if(age_kind = 'total', 365, days_to)) as last_day from infant_rows
),

by_series as (
    select
        series_id, total,
        {% for name, last_day in [('early_neonatal_deaths', 6), ('neonatal_deaths', 27)] %}
        case
            when total = 0 then 0
            when not has_ages then null
            -- A group across the limit cannot be divided, unless it is empty.
            when bool_or(age_from <= {{ last_day }} and (count is null or (age_to > {{ last_day }} and count > 0)))
                then null
            else coalesce(sum(count) filter (where age_to <= {{ last_day }}), 0)
        end as {{ name }},
        {% endfor %}
        has_ages
    from series
    left join known_counts using (series_id)
    where tabulation = 'infant_deaths'
    group by series_id, total, has_ages
)

select
    area, year,
    if(last_day > 27, {{ strict_sum('total') }}, null) as infant_deaths,
    if(last_day > 6, {{ strict_sum('neonatal_deaths') }}, null) as neonatal_deaths,
    {{ strict_sum('early_neonatal_deaths') }} as early_neonatal_deaths
from members
inner join by_series using (series_id)
cross join file_reach
group by area, year, last_day
having {{ covers_both_sexes() }}
