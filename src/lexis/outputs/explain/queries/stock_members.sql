-- The own stocks that count towards the cell at one position in the year, with their counts at its ages.
with members as (
    select own_id, is_own, positions.area, positions.sex, method
    from reconstruction.stock_members as members
    inner join reconstruction.own_positions as positions using (by_age, own_id, position)
    where by_age and members.area = $area and members.year = $year and members.sex = $sex and position = $position
),

cells as (
    select
        own_id, age, at_start, at_end,
        case $position when 'start' then at_start when 'mid' then at_mid else at_end end as count,
        case $position when 'start' then method_start when 'end' then method_end end as method
    from reconstruction.own_population
    semi join members using (own_id)
    where list_contains($ages, age)
),

summed as (
    select
        own_id,
        if(count(count) = count(*), sum(count), null) as count,
        if(count(at_start) = count(*), sum(at_start), null) as at_start,
        if(count(at_end) = count(*), sum(at_end), null) as at_end,
        list(age order by age) filter (where method in ('extinct_cohort', 'survivor_ratio')) as extinct
    from cells
    group by own_id
)

select is_own, area, area_name, sex, method, count, at_start, at_end, coalesce(extinct, []) as extinct_ages
from members
inner join staging.stg_areas using (area)
left join summed using (own_id)
