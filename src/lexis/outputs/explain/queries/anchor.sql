-- Some cohorts in the stock that an interval starts or ends at, on that stock's own territory, and their ages in it.
with scales as (
    select * from reconstruction.territory_scales where area = $area and sex = $sex
),

sizes as (
    select
        anchors.*, cohorts.birth_year,
        size / coalesce(old.scale, 1) as own_size, size / coalesce(new.scale, 1) as new_size,
        turn - is_before_run::integer - 1 - cohorts.birth_year as youngest
    from reconstruction.anchor_cohorts as cohorts
    inner join reconstruction.stock_anchors as anchors using (run_id, stock_id)
    left join scales as old on cohorts.birth_year = old.birth_year and anchors.year = old.year
    left join scales as new on cohorts.birth_year = new.birth_year and new.year = $year
    where run_id = $run_id and stock_id = $stock_id and list_contains($cohorts, cohorts.birth_year)
),

summed as (
    select
        run_id, stock_id, turn, passed, list(birth_year) as cohorts,
        if(count(own_size) = count(*), sum(own_size), null) as size,
        coalesce(sum(new_size - own_size), 0) as territory_change,
        greatest(min(youngest), 0) as first_age, max(youngest + (passed > 0)::integer) as last_age
    from sizes
    group by all
)

select
    summed.*, date, kind,
    generate_series(summed.first_age, if(summed.last_age >= grid_age, 130, summed.last_age)) as ages
from summed
inner join reconstruction.reported_stocks using (stock_id)
cross join raw.settings
