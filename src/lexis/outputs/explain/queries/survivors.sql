-- Those of some old cohorts who outlive the years with deaths.
with run as (
    select run_id, last_year
    from reconstruction.death_runs
    where area = $area and sex = $sex and $turn between first_year and last_year + 1
    order by $year between first_year and last_year desc
    limit 1
),

alive as (
    select last_year - age as birth_year, survivors
    from fits.oldest_survivors
    inner join run using (run_id)
    where list_contains($cohorts, birth_year)
),

scales as (
    select birth_year, scale from reconstruction.territory_scales where area = $area and sex = $sex and year = $year
)

select
    (select last_year from run) as last_year, coalesce(sum(survivors), 0) as survivors,
    coalesce(sum(survivors / scale - survivors), 0) as territory_change
from alive
left join scales using (birth_year)
