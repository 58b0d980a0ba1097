-- Grain: one row per area, year, sex, position and own_id that counts towards it, by age and as a total.
-- A reported stock comes first, then the sum of the children, then the area's own estimate.
with positions as (
    select
        by_age, position, area, year,
        -- A total from the other side of the turn of the year does not stand in where the sexes have the day itself.
        bool_or(is_firm) filter (where sex = 'total')
        and not coalesce(bool_or(is_own_date and sex != 'total'), false) as total_is_firm,
        bool_or(is_firm) filter (where sex != 'total') as sexes_are_firm,
        list(own_id) filter (where sex = 'female') as female,
        list(own_id) filter (where sex = 'male') as male,
        list(own_id) filter (where sex = 'total') as together
    from {{ ref('own_positions') }}
    group by all
),

own as (
    select
        by_age, position, area, year, sex,
        coalesce(total_is_firm or sexes_are_firm is null, false) as uses_total,
        coalesce(if(uses_total, total_is_firm, sexes_are_firm), false) as is_firm,
        case
            when uses_total then if(sex = 'total', together, null)
            when sex = 'total' then if(female is null or male is null, null, female || male)
            else if(sex = 'female', female, male)
        end as members
    from positions
    cross join (values ('female'), ('male'), ('total')) as sexes (sex)
    where members is not null or (uses_total and is_firm)
),

resolved as (
    {{ sum_up('own', ['by_age', 'position', 'sex']) }}
),

by_position as (
    select *, bool_or(sex != 'total') over (partition by by_age, position, area, year) as is_by_sex from resolved
),

-- A year is given by sex if its exposure is, or all of its stocks are.
one_detail as (
    select * from by_position
    window one_year as (partition by by_age, area, year)
    qualify (sex != 'total')
        = (bool_or(is_by_sex and position = 'mid') over one_year or bool_and(is_by_sex) over one_year)
)

select by_age, area, year, sex, position, unnest(members) as own_id, is_own
from one_detail
