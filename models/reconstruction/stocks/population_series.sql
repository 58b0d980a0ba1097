-- Grain: one row per area, year and sex with any stock by age. boundaries are those of the stocks behind its exposure.
with members as (
    select
        members.area, members.year, members.sex, position, own_id, first_age, last_age, boundaries,
        if(is_own, method, 'summed') as method, is_own and members.sex = own.sex as is_unchanged
    from {{ ref('stock_members') }} as members
    inner join {{ ref('own_positions') }} as own using (by_age, own_id, position)
    where by_age
)

select
    row_number() over (order by area, year, sex)::integer as grid_id,
    area, year, sex, max(first_age) as first_age, min(last_age) as last_age,
    coalesce(bit_and(boundaries) filter (where position = 'mid'), bit_and(boundaries)) as boundaries,
    max(method) filter (where position = 'start') as start_method,
    max(method) filter (where position = 'mid') as mid_year_method,
    max(method) filter (where position = 'end') as end_method,
    if(bool_and(is_unchanged), min(own_id), null) as own_id
from members
group by area, year, sex
