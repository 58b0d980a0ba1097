-- Grain: one row per yearbook tabulation, category, area, year, sex and age group that all its members share.
with totals as (
    select tabulation, category, area, year, sex, first_age, boundaries
    from {{ ref('event_totals') }}
    where has_ages and tabulation not in ('deaths', 'births', 'infant_deaths', 'migration', 'moves')
),

age_groups as (
    {{ groups_of_ages('totals') }}
),

summed as (
    select
        tabulation, category, area, year, sex, age_groups.age_from, {{ strict_sum('cells.count') }} as count,
        true as has_rows
    from totals
    inner join {{ ref('count_members') }} using (tabulation, category, area, year, sex)
    inner join {{ ref('known_counts') }} as cells using (series_id)
    inner join age_groups on totals.boundaries = age_groups.boundaries and cells.age_from = age_groups.age
    group by all
)

select tabulation, category, area, year, sex, age_from, age_to, if(has_rows, count, 0) as count
from totals
inner join age_groups using (boundaries)
left join summed using (tabulation, category, area, year, sex, age_from)
where age_groups.age = age_from and age_from >= first_age
