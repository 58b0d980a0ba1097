-- The births and assigned residual of some cohorts in each year of an interval in which they exist.
with scales as (
    select birth_year, year, scale from reconstruction.territory_scales where area = $area and sex = $sex
),

births as (
    select year, births from reconstruction.births_by_sex where area = $area and sex = $sex
),

carried as (
    select
        birth_year, turn - 1 as year, age, residual,
        -- A census within the year has already counted some of that year's births.
        1 - if(year = first_turn, coalesce(first_delay, 0), 0) as share_of_births
    from reconstruction.carried_cohorts
    inner join reconstruction.stock_intervals using (interval_id)
    where interval_id = $interval_id and list_contains($cohorts, birth_year) and year between $first_year and $last_year
),

scaled as (
    select
        carried.year, if(age = 0, share_of_births * births, 0) as born, residual / coalesce(new.scale, 1) as assigned,
        coalesce(old.scale, 1) / coalesce(new.scale, 1) - 1 as growth
    from carried
    left join births using (year)
    left join scales as old using (birth_year, year)
    left join scales as new on carried.birth_year = new.birth_year and new.year = $year
)

select
    year, if(count(born) = count(*), sum(born), null) as births, sum(assigned) as residual,
    coalesce(sum(born * growth), 0) as births_rescaled
from scaled
group by year
