-- Grain: one row per pool whose top area has all its infant deaths by age in days.
with pools as (
    select * from {{ ref('pooled_series') }}
    where problem is null and first_age = 0
),

ancestors as (
    select * from {{ ref('area_ancestors') }}
    where is_top
),

derived_links as (
    select * from {{ ref('area_links') }}
    where is_derived
),

by_days as (
    select area, year, sex, count as recorded, count * (age_from + least(age_to, 364)) / 2 as days_lived
    from {{ ref('count_members') }}
    inner join {{ ref('known_counts') }} using (series_id)
    where tabulation = 'infant_deaths'
),

registered as (
    select area, year, sex, deaths_lower + deaths_upper as deaths from {{ ref('deaths_grid') }}
    where age = 0
),

-- Urban and rural have no ancestors, so they take those of their municipalities.
tops as (
    select area, year as last_year, ancestor from ancestors
    union
    select parent, year, ancestor from derived_links inner join ancestors using (area, year)
),

pool_tops as (
    select pool_id, ancestor, first_year, last_year, sex, area = ancestor as is_own
    from pools
    inner join tops using (area, last_year)
),

top_periods as (
    select distinct ancestor, first_year, last_year, sex from pool_tops
),

yearly_counts as (
    select * from by_days
    union all by name
    select * from registered
),

top_ages as (
    select
        ancestor, first_year, last_year, top_periods.sex,
        sum(days_lived) / sum(recorded) / 365 as recorded_a0,
        sum(recorded) as infant_deaths
    from top_periods
    inner join yearly_counts on top_periods.ancestor = yearly_counts.area
    where year between first_year and last_year and {{ counts_towards('yearly_counts.sex', 'top_periods.sex') }}
    group by all
    -- The slack is for deaths of unknown age, of which a share was spread to age 0.
    having sum(recorded) > 0 and sum(recorded) > sum(deaths) - greatest(0.5, 0.002 * sum(deaths))
)

select pool_id, recorded_a0
from pool_tops
inner join top_ages using (ancestor, first_year, last_year, sex)
qualify row_number() over (partition by pool_id order by is_own asc, round(infant_deaths, 3) desc, ancestor asc) = 1
