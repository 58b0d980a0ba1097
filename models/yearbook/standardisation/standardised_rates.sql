-- Grain: one row per area, period, sex and chapter.
-- Formula: rate = sum(w D / P) / sum(w); variance = sum(w^2 D / P^2) / sum(w)^2.
with cells as (
    select * from {{ ref('standard_cells') }}
),

areas as (
    select * from {{ ref('stg_areas') }}
),

level_settings as (
    select * from {{ input('level_settings') }}
),

reference_areas as (
    select * from {{ ref('reference_areas') }}
),

-- Not mortality_periods, which lacks the years that have only deaths by cause.
periods as (
    select area, year - pool_years + 1 as first_year, year as last_year, reference_area
    from (select distinct area, year from cells) as area_years
    inner join areas using (area)
    inner join level_settings on areas.area_level = level_settings.level
    left join reference_areas using (area, year)
),

-- The reference area is pooled over the years of each area that it serves, which need not be its own period.
pooled_years as (
    select area, first_year, last_year, {{ each_of('first_year', 'last_year') }} as year
    from (
        select area, first_year, last_year from periods
        union
        select reference_area as area, first_year, last_year from periods
    ) as all_periods
),

pooled as (
    select
        area, first_year, last_year, sex, chapter, age,
        max(first_age) as first_age,
        min(last_age) as last_age,
        min(weight) as weight,
        if(count(deaths) = last_year - first_year + 1, sum(deaths), null) as deaths,
        if(count(exposure) = last_year - first_year + 1, sum(exposure), null) as exposure,
        bool_and(is_boundary) as is_boundary,
        count(*) as years_present,
        max(year) = last_year as has_last_year
    from pooled_years
    inner join cells using (area, year)
    group by area, first_year, last_year, sex, chapter, age
),

reference_cells as (
    select
        area as reference_area, first_year, last_year, sex, chapter, age,
        deaths as reference_deaths,
        exposure as reference_exposure
    from pooled
    where area in (select reference_area from periods)
),

assigned as (
    select
        *,
        max(age) filter (where is_boundary) over (
            partition by area, first_year, last_year, sex, chapter order by age
        ) as group_age
    from pooled
    inner join periods using (area, first_year, last_year)
    left join reference_cells using (reference_area, first_year, last_year, sex, chapter, age)
),

age_groups as (
    select
        area, first_year, last_year, sex, chapter, reference_area, group_age,
        min(first_age) as first_age,
        max(last_age) as last_age,
        {{ strict_sum('weight') }} as weight,
        {{ strict_sum('deaths') }} as deaths,
        {{ strict_sum('exposure') }} as exposure,
        {{ ratio(strict_sum('reference_deaths'), strict_sum('reference_exposure')) }} as reference_rate,
        max(years_present) as years_present,
        bool_or(has_last_year) as has_last_year
    from assigned
    group by all
)

select
    area, first_year, last_year, sex, chapter, reference_area,
    min(first_age) as first_age,
    max(last_age) as last_age,
    count(group_age)::integer as age_groups,
    {{ strict_sum('deaths') }} as deaths,
    {{ strict_sum('if(exposure = 0, 0, exposure * reference_rate)') }} as expected_deaths,
    {{ strict_sum('weight * ' ~ ratio('deaths', 'exposure')) }} / sum(weight) as rate,
    sum(weight * weight * {{ ratio('deaths', 'exposure * exposure') }}) / pow(sum(weight), 2) as variance,
    case
        when max(years_present) <= last_year - first_year then 'The period lacks a year.'
        when count(deaths) < count(*) or count(exposure) < count(*)
            then 'Deaths or population by age are missing, in whole or in part.'
        when count(weight) < count(*) then 'A weight of the standard population is missing.'
        when min(exposure) = 0 then 'An age group has no exposure.'
    end as obstacle
from age_groups
group by area, first_year, last_year, sex, chapter, reference_area
having bool_or(has_last_year)
