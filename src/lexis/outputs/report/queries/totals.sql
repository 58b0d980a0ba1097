-- A year's figures for both sexes together.
with by_day as (
    select
        area, year, max(first_age) as people_from_age,
        strict_sum(population_start) as at_start, strict_sum(population_mid_year) as at_mid,
        strict_sum(population_end) as at_end
    from reconstruction.population_totals
    group by area, year
    having bool_or(sex = 'total') or count(*) = 2
),

reported as (
    select area, year, flatten(list(positions)) as positions from reported_positions group by all
),

people as (
    select
        area, year, people_from_age, best_position(at_start, at_mid, at_end, positions) as position,
        at_position(position, at_start, at_mid, at_end) as population, position in positions as is_reported
    from by_day
    left join reported using (area, year)
    where population is not null
),

death_facts as (
    select area, year, max(first_age) as deaths_from_age, bool_or(total > recorded) as has_unrecorded
    from reconstruction.event_totals
    where tabulation = 'deaths'
    group by all
)

select
    pack, id, year, whole(population) as population, position, is_reported, people_from_age,
    whole(births) as births, whole(deaths) as deaths, deaths_from_age, has_unrecorded,
    whole(infant_deaths) as infant_deaths, round(infant_mortality_per_1000, 1) as infant_mortality,
    round(total_fertility_rate, 2) as fertility, round(mean_age_at_birth, 1) as mean_age,
    fertility.reason as fertility_reason
from vital_rates
full outer join fertility using (area, year)
full outer join people using (area, year)
inner join shown using (area)
left join death_facts using (area, year)
where year > series_after
order by pack, id, year
