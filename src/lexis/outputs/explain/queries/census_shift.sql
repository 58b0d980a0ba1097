-- The terms that take a census within the year from ages to cohorts, and to the turn of the year (see anchor_cohorts).
with anchor as (
    select *, passed as f from reconstruction.stock_anchors where run_id = $run_id and stock_id = $stock_id
),

deaths as (
    select age, sum(deaths_lower) as deaths_lower, sum(deaths_upper) as deaths_upper
    from reconstruction.deaths_grid
    where area = $area and $sex in (sex, 'total') and year = (select deaths_year from anchor)
    group by age
),

halves as (
    select
        age, list_contains($cohorts, turn - is_before_run::integer - age - is_older::integer) as is_wanted,
        count * if(is_older, 1 - f, f) as people,
        case
            when is_before_run and is_older then -((1 - f) ^ 2) * deaths_upper
            when is_before_run and age = 0 then (1 - f) * count
            when is_before_run then -(1 - f ^ 2) * deaths_lower
            when is_older then (2 * f - f ^ 2) * deaths_upper
            else f ^ 2 * deaths_lower
        end as deaths
    from anchor
    inner join reconstruction.stock_cells using (stock_id)
    left join deaths using (age)
    cross join (values (true), (false)) as cohorts (is_older)
    qualify bool_or(is_wanted) over (partition by age)
),

migration as (
    select sum((emigrants - immigrants) * (f - is_before_run::integer)) as migration
    from reconstruction.cohort_migration as moves
    inner join anchor using (area, year)
    where $sex in (moves.sex, 'total') and list_contains($cohorts, birth_year)
)

select
    -sum(if(is_wanted, 0, people)) as other_cohorts,
    if(bool_or(is_wanted and deaths is null), null, sum(deaths) filter (where is_wanted)) as deaths,
    coalesce((select migration from migration), 0) as migration
from halves
