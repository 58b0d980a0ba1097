-- The interval that an estimated stock comes from, and the cohorts at the cell's ages. The top of the grid is open.
with estimate as (
    select interval_id, turn, open_age
    from reconstruction.estimated_positions
    where area = $area and year = $year and sex = $sex and position = $position
),

changes as (
    select
        birth_year, any_value(last_size) as last_size,
        if(count(change) = count(*), any_value(last_size) - sum(change), null) as residual
    from reconstruction.cohort_changes
    semi join estimate using (interval_id)
    group by birth_year
),

cohorts as (
    select
        birth_year, is_pooled, changes.residual, age >= open_age as is_in_open_group,
        least(age, (select grid_age from raw.settings)) as grid_age, stock,
        is_balanced or (last_size is null and is_pooled is null) as runs_forward
    from reconstruction.carried_cohorts
    inner join estimate using (interval_id, turn)
    inner join changes using (birth_year)
    where list_contains($ages, grid_age)
),

scales as (
    select birth_year, scale from reconstruction.territory_scales where area = $area and sex = $sex and year = $year
),

followed as (
    select
        list(birth_year) as cohorts, bool_or(is_pooled) as is_pooled,
        list(birth_year) filter (where runs_forward) as forward_cohorts,
        list(birth_year) filter (where not runs_forward) as backward_cohorts,
        sum(residual / coalesce(scale, 1)) as residual,
        sum(stock / coalesce(scale, 1)) filter (where is_in_open_group) as open_before_floor
    from cohorts
    left join scales using (birth_year)
),

floors as (
    select sum(floored) as floored, sum(count - floored) filter (where age >= open_age) as open_after_floor
    from reconstruction.estimated_stocks
    cross join estimate
    where area = $area and year = $year and sex = $sex and position = $position and list_contains($ages, age)
)

select
    interval_id, run_id, method, turn, first_turn, last_turn, first_delay, first_stock_id, last_stock_id,
    cohorts, forward_cohorts, backward_cohorts, is_pooled, residual, floored,
    coalesce(open_after_floor - open_before_floor, 0) as evened_out
from estimate
inner join reconstruction.stock_intervals using (interval_id)
cross join followed
cross join floors
