-- Grain: one row per component, area, year, sex and birth_year: citizens' yearly events, usual and registered.
with counts as (
    select * from {{ ref('residence_counts') }}
),

internal_moves as (
    select * from {{ ref('residence_internal_moves') }}
),

-- Step 2. The deaths of an area without links stay there.
moved_deaths as (
    select
        counts.area as registered_area, coalesce(usual_area, counts.area) as area, year, sex, age,
        count * coalesce(share, 1) as count
    from counts
    left join {{ ref('residence_death_shares') }} as shares on counts.area = shares.registered_area
    where tabulation = 'deaths'
),

drawn_deaths as (
    {{ in_whole_persons('moved_deaths', ['registered_area', 'year', 'sex', 'age'], 'area') }}
),

events as (
    select
        case tabulation
            when 'births' then if(category = 'abroad', 'births_abroad', 'births')
            when 'deaths' then 'registered_deaths'
            when 'insurance' then if(category = 'in', 'immigrants', 'emigrants')
        end as component,
        area, year, sex, age, count
    from counts
    where tabulation in ('births', 'deaths', 'insurance')
    union all
    select 'deaths' as component, area, year, sex, age, {{ strict_sum('count') }} as count
    from drawn_deaths
    group by all
    union all
    select 'moves_' || direction as component, area, year, sex, age, count from internal_moves
    union all
    select 'registered_moves_' || direction as component, area, year, sex, age, registered as count from internal_moves
)

select component, area, year, sex, year - age as birth_year, count
from events
