-- The deaths and net migration of some cohorts in each year, signed. *_rescaled is what the cell's territory adds.
with triangles as (
    select year, unnest([year - age, year - age - 1]) as birth_year, unnest([-deaths_lower, -deaths_upper]) as deaths
    from reconstruction.deaths_grid
    where area = $area and $sex in (sex, 'total') and year between $first_year and $last_year
),

events as (
    select *, 0 as migration from triangles
    union all by name
    select year, birth_year, 0 as deaths, immigrants - emigrants as migration
    from reconstruction.cohort_migration
    where area = $area and $sex in (sex, 'total') and year between $first_year and $last_year
),

scales as (
    select birth_year, year, scale from reconstruction.territory_scales where area = $area and sex = $sex
),

scaled as (
    select events.*, coalesce(old.scale, 1) / coalesce(new.scale, 1) - 1 as growth
    from events
    left join scales as old using (birth_year, year)
    left join scales as new on events.birth_year = new.birth_year and new.year = $year
)

select
    year,
    if(bool_or(deaths is null and is_wanted), null, coalesce(sum(deaths) filter (where is_wanted), 0)) as deaths,
    coalesce(sum(migration) filter (where is_wanted), 0) as migration,
    coalesce(sum(deaths * growth) filter (where is_wanted), 0) as deaths_rescaled,
    coalesce(sum(migration * growth) filter (where is_wanted), 0) as migration_rescaled
from (select *, list_contains($cohorts, birth_year) as is_wanted from scaled) as marked
group by year
order by year
