-- A year's figures for both sexes together.
select
    pack, id, year, whole(population_start) as population, whole(births) as births, whole(deaths) as deaths,
    round(infant_mortality_per_1000, 1) as infant_mortality, round(total_fertility_rate, 2) as fertility,
    round(mean_age_at_birth, 1) as mean_age, fertility.reason as fertility_reason
from vital_rates
full outer join fertility using (area, year)
inner join shown using (area)
where year > series_after
order by pack, id, year
