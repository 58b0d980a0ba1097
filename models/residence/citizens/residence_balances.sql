-- Grain: one row per area of the model, year, sex and birth_year. The oldest cohort holds all those born before it too.
-- Step 6: end = max(0, start + births - deaths + arrivals - departures).
{%- set components = ['census', 'births', 'deaths', 'moves_in', 'moves_out', 'immigrants', 'emigrants'] %}
with years as (
    select * from {{ ref('residence_years') }}
),

entries as (
    select * from {{ ref('residence_balance_entries') }}
),

sexes as (
    select distinct sex from {{ ref('residence_counts') }}
    where tabulation != 'foreigner_events'
),

cohorts as (
    select area, year, sex, oldest_cohort, {{ each_of('oldest_cohort', 'year') }} as birth_year
    from years
    cross join sexes
),

counted as (
    select distinct area, sex, true as is_counted from entries
    where component = 'census'
),

flows as (
    select
        area, year, sex, greatest(entries.birth_year, oldest_cohort) as birth_year,
        {{ component_totals(components) }}
    from entries
    inner join years using (area, year)
    group by all
),

changes as (
    select
        area, year, sex, birth_year,
        birth_year = oldest_cohort as is_oldest,
        {%- for component in components %}
        if(flows.area is null, 0, flows.{{ component }}) as {{ component }},
        {%- endfor %}
        coalesce(is_counted, false) as is_counted
    from cohorts
    left join flows using (area, year, sex, birth_year)
    left join counted using (area, sex)
),

netted as (
    select *, if(is_counted, census + births - deaths + moves_in - moves_out + immigrants - emigrants, null) as change
    from changes
),

accumulated as (
    select *, {{ strict_window_sum('change', 'so_far') }} as unfloored
    from netted
    window so_far as (partition by area, sex, birth_year order by year)
),

-- Flooring year by year lifts a cohort by its deepest deficit so far, so no recursion is needed.
lifted as (
    select *, if(unfloored is null, null, greatest(0 - min(unfloored) over so_far, 0)) as lift
    from accumulated
    window so_far as (partition by area, sex, birth_year order by year)
)

select
    area, year, sex, birth_year, is_oldest,
    if(is_counted, census + lag(unfloored + lift, 1, 0) over by_year, null) as population_start,
    births, deaths, moves_in, moves_out, immigrants, emigrants,
    lift - lag(lift, 1, 0) over by_year as floor_adjustment,
    unfloored + lift as population_end
from lifted
window by_year as (partition by area, sex, birth_year order by year)
