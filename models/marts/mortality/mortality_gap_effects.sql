-- Grain: one row per area, birth_year and sex whose table crosses a mortality gap.
-- Formula: the direct part sums (L without the factors - L with them) over the gap, for those who enter it. The
-- indirect part is the rest of the difference in life expectancy (Arriaga 1984).
with tables as (
    select * from {{ ref('cohort_survival') }}
),

areas as (
    select * from {{ ref('stg_areas') }}
),

-- The baseline runs at least as far as the table with the factors, unless a factor is below 1.
paired as (
    select
        area, birth_year, sex, age,
        any_value(first_age) as first_age,
        bool_or(method like 'gap%') as is_in_gap,
        bool_and(survivors is not null) as is_reached,
        coalesce(any_value(survivors) filter (where not is_baseline), 0) as survivors_with,
        coalesce(any_value(person_years) filter (where not is_baseline), 0) as years_with,
        any_value(life_expectancy) filter (where not is_baseline) as expectancy_with,
        any_value(survivors) filter (where is_baseline) as survivors_without,
        any_value(person_years) filter (where is_baseline) as years_without,
        any_value(life_expectancy) filter (where is_baseline) as expectancy_without
    from tables
    group by area, birth_year, sex, age
),

gap_ages as (
    select *, age - row_number() over (partition by area, birth_year, sex order by age) as gap
    from paired
    where is_in_gap
),

-- Whoever an earlier gap took is no direct loss of a later one.
gap_losses as (
    select
        area, birth_year, sex,
        if(
            bool_and(is_reached),
            (arg_min(survivors_with / survivors_without, age) * sum(years_without) - sum(years_with)) / 100000,
            null
        ) as years_lost
    from gap_ages
    group by area, birth_year, sex, gap
),

direct_losses as (
    select area, birth_year, sex, {{ strict_sum('years_lost') }} as direct_years_lost
    from gap_losses
    group by area, birth_year, sex
)

select
    area, area_name, area_level, birth_year, sex, first_age,
    direct_years_lost,
    expectancy_without - expectancy_with - direct_years_lost as indirect_years_lost,
    expectancy_without as life_expectancy_without_factors,
    if(indirect_years_lost is null, 'not_estimable', 'ok') as status,
    if(status = 'ok', null, 'The cohort is still alive, or its table lacks some ages.') as reason
from direct_losses
inner join paired using (area, birth_year, sex)
inner join areas using (area)
where age = first_age
