-- Grain: one row per direction, area, sex and age, for the series that census_moves has.
-- Step 4: index = census movers / mean registered movers of the three years around the census, both smoothed over age.
with movers as (
    select *, if(is_missing, null, known_movers) as movers from {{ ref('residence_movers') }}
),

base_years as (
    select area, year, count(*) over (partition by area) as years
    from {{ ref('residence_areas') }}
    inner join {{ ref('residence_coverage') }} on year between census_year - 1 and census_year + 1
    where tabulation = 'registered_moves'
),

census as (
    select direction, area, sex, age, {{ strict_sum('movers') }} as movers
    from movers
    where tabulation = 'census_moves'
    group by all
),

registered as (
    select direction, area, sex, age, {{ strict_sum('movers / years') }} as movers
    from movers
    inner join base_years using (area, year)
    where tabulation = 'registered_moves'
    group by all
),

given_ages as (
    select age, true as is_census from census
    union
    select age, false as is_census from registered
),

ages as (
    select
        {{ each_of('min(age)', 'max(age)') }} as age,
        min(age) filter (where is_census) as first_census_age,
        max(age) filter (where is_census) as last_census_age
    from given_ages
),

series as (
    select distinct direction, area, sex from census
),

-- An age with no row is zero, but the census says nothing beyond its own ages: a year ago, infants lived nowhere.
profiles as (
    select
        direction, area, sex, age,
        case
            when census.age is not null then census.movers
            when age between first_census_age and last_census_age then 0
        end as census_movers,
        if(registered.age is null, 0, registered.movers) as registered_movers
    from series
    cross join ages
    left join census using (direction, area, sex, age)
    left join registered using (direction, area, sex, age)
),

smoothed as (
    select
        *,
        {{ five_point_average('census_movers') }} as census_average,
        {{ five_point_average('registered_movers') }} as registered_average
    from profiles
    window by_age as (partition by direction, area, sex order by age)
)

select
    direction, area, sex, age, census_movers, registered_movers,
    -- Weights that cancel leave rounding error, which must not become a denominator.
    if(registered_average > 1e-9 and census_average is not null, greatest(census_average, 0) / registered_average, 1)
        as move_index
from smoothed
