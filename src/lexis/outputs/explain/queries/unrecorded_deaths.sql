-- The rows cited are the cohorts' own, or the totals by year and by cohort that their cells were fitted to.
with cited as (
    select list({'file': source_file, 'row': source_row} order by source_file, source_row) as sources
    from raw.unrecorded_deaths
    where area in (select area from staging.area_ancestors where ancestor = $area and year = $year)
        and $sex in (sex, 'total') and coalesce(year, $year) = $year and coalesce(year, birth_year) is not null
        and coalesce($year - birth_year between list_min($ages) and list_max($ages) + 1, true)
)

select coalesce(sum(deaths), 0) as count, coalesce((select sources from cited), []) as sources
from reconstruction.added_deaths
where area = $area and year = $year and sex = $sex and list_contains($ages, age)
