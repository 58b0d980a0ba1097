-- One stock a year, by sex and age: that of 1 January if there is one, else of 1 July, else of 31 December.
with days as (
    select
        area, year, pack, id, age_step,
        case
            when count(population_start) > 0 then '1 January'
            when count(population_mid_year) > 0 then '1 July'
            else '31 December'
        end as day
    from population
    inner join shown using (area)
    where year > ages_after
    group by all
),

dated as (
    select
        *,
        case day when '1 January' then population_start when '1 July' then population_mid_year else population_end end
            as people,
        case day when '1 January' then start_method when '1 July' then mid_year_method else end_method end
            as stock_method
    from population
    inner join days using (area, year)
),

bars as (
    select
        pack, id, area, year, day, sex, min(age) as age, if(is_open_age, 0, count(*))::integer as width,
        whole(strict_sum(people)) as people,
        max(ranked(stock_method)) filter (where stock_method not in ('reported', 'summed')) as method
    from dated
    group by pack, id, area, year, day, sex, is_open_age, dated.age // age_step
)

select
    pack, id, bars.year, day, bars.sex, bars.age, width, people,
    -- Single ages that were split from a group are no estimate once they are in that group again.
    if(method is null or (method = '2ungrouped' and opens.age is not null and closes.age is not null), '', method[2:])
        as estimate
from bars
left join group_starts as opens using (area, year, sex, age)
left join group_starts as closes
    on bars.area = closes.area and bars.year = closes.year and bars.sex = closes.sex and bars.age + width = closes.age
where people is not null
order by pack, id, bars.year, bars.sex, bars.age
