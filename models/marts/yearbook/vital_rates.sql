-- Grain: one row per area and year.
with event_totals as (
    select * from {{ ref('event_totals') }}
    where tabulation in ('births', 'births_by_mother', 'deaths', 'infant_deaths', 'marriages', 'divorces')
),

population_totals as (
    select * from {{ ref('population_totals') }}
),

mortality_series as (
    select * from {{ ref('mortality_series') }}
),

deaths_at_age_0 as (
    select * from {{ ref('deaths_grid') }}
    where age = 0
),

measure_totals as (
    select * from {{ ref('measure_totals') }}
),

infant_death_totals as (
    select * from {{ ref('infant_death_totals') }}
),

migration as (
    select area, year, net_migration from {{ ref('migration') }}
),

areas as (
    select * from {{ ref('stg_areas') }}
),

break_notes as (
    select * from {{ ref('break_notes') }}
    where topic = 'vital'
),

both_sexes as (
    select
        area, year, tabulation,
        if({{ covers_both_sexes() }}, {{ strict_sum('total') }}, null) as total,
        max(first_age) as first_age
    from event_totals
    group by area, year, tabulation
),

events as (
    select
        area, year,
        max(total) filter (where tabulation = 'births') as births,
        max(total) filter (where tabulation = 'deaths') as deaths,
        max(total) filter (where tabulation = 'marriages') as marriages,
        max(total) filter (where tabulation = 'divorces') as divorces,
        coalesce(max(first_age) filter (where tabulation = 'deaths'), 0) = 0 as deaths_start_at_birth
    from both_sexes
    group by all
),

population as (
    select
        area, year,
        {{ strict_sum('population_start') }} as population_start,
        {{ strict_sum('population_end') }} as population_end,
        {{ strict_sum('exposure') }} as exposure
    from population_totals
    group by area, year
    having {{ covers_both_sexes() }} and coalesce(max(first_age), 0) = 0
),

coverage as (
    select area, year, bool_and(has_infants) as has_infants, bool_or(last_age is not null) as stops_young
    from mortality_series
    group by all
),

infants as (
    select area, year, {{ strict_sum('deaths_lower + deaths_upper') }} as deaths_under_1
    from deaths_at_age_0
    group by area, year
    having {{ covers_both_sexes() }}
),

other_outcomes as (
    select
        area, year,
        max(total) filter (where measure = 'stillbirths') as stillbirths,
        max(total) filter (where measure = 'abortions') as abortions
    from measure_totals
    group by all
),

counts as (
    select
        * exclude (infant_deaths),
        -- Deaths at age 0 that were estimated from a wider group are no count of infants.
        coalesce(infant_deaths, if(has_infants, deaths_under_1, null)) as infant_deaths,
        if(deaths_start_at_birth, deaths, null) as deaths_of_all_ages,
        if(stops_young, null, exposure) as exposure_of_all_ages,
        births - deaths_of_all_ages as natural_increase,
        natural_increase + net_migration as total_increase,
        case
            when exposure_of_all_ages is null then 'The population of all ages and both sexes is missing for this year.'
            when exposure_of_all_ages = 0 then 'The population is zero.'
            when not deaths_start_at_birth then 'The deaths do not cover the young ages, so there is no death rate.'
        end as obstacle
    from events
    left join population using (area, year)
    left join coverage using (area, year)
    left join infants using (area, year)
    left join infant_death_totals using (area, year)
    left join other_outcomes using (area, year)
    left join migration using (area, year)
)

select
    area, area_name, area_level, year,
    population_start, population_end,
    exposure_of_all_ages as exposure,
    births, stillbirths, abortions, deaths, infant_deaths, neonatal_deaths, early_neonatal_deaths, marriages, divorces,
    natural_increase, net_migration, total_increase,
    {% for name, count in [
        ('birth_rate', 'births'), ('death_rate', 'deaths_of_all_ages'), ('marriage_rate', 'marriages'),
        ('divorce_rate', 'divorces'), ('natural_increase', 'natural_increase'), ('net_migration', 'net_migration'),
        ('total_increase', 'total_increase'),
    ] %}
    1000 * {{ ratio(count, 'exposure_of_all_ages') }} as {{ name }}_per_1000,
    {% endfor %}
    1000 * {{ ratio('stillbirths', 'births + stillbirths') }} as stillbirth_rate_per_1000,
    1000 * {{ ratio('infant_deaths', 'births') }} as infant_mortality_per_1000,
    1000 * {{ ratio('neonatal_deaths', 'births') }} as neonatal_mortality_per_1000,
    1000 * {{ ratio('stillbirths + early_neonatal_deaths', 'births + stillbirths') }} as perinatal_mortality_per_1000,
    if(obstacle is null, 'ok', 'not_estimable') as status,
    obstacle as reason,
    break_note
from counts
inner join areas using (area)
left join break_notes using (area, year)
