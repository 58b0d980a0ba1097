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
)

select
    pack, id, year, day, sex, min(age) as age, if(is_open_age, 0, count(*)) as width,
    whole(strict_sum(people)) as people,
    -- Single ages that were split from five-year groups are not estimates once they are grouped again.
    coalesce(max(stock_method) filter (
        where stock_method not in ('reported', 'summed') and not (age_step > 1 and stock_method = 'ungrouped')
    ), '') as estimate
from dated
group by pack, id, year, day, sex, is_open_age, age // age_step
having strict_sum(people) is not null
order by pack, id, year, sex, min(age)
