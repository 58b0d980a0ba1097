-- Grain: one row per stock and single age of its open group.
-- The group takes the shape of the stationary population that the year's deaths imply, so that the rates at its ages
-- follow the curve that split the deaths. A usual survival curve weighs in as 100 persons, for areas with few deaths.
with open_groups as (
    select stock_id, area, sex, open_age, turn, passed, sum(count) as count
    from {{ ref('reported_stocks') }} as stocks
    inner join {{ ref('known_counts') }} as cells on stocks.stock_id = cells.series_id
    where age_to = 130 and age_from < {{ setting('grid_age') }} and count > 0
    group by all
),

deaths as (
    select stock_id, age, sum(deaths_lower) as deaths_lower, sum(deaths_upper) as deaths_upper
    from (select *, {{ each_of('turn - (passed = 0)::integer', 'turn') }} as year from open_groups) as stocks
    inner join {{ ref('deaths_grid') }} as grid using (area, year)
    where 'total' in (stocks.sex, grid.sex) or stocks.sex = grid.sex
    group by stock_id, age, open_age
    having age >= open_age
),

shapes as (
    select
        stock_id, age, count,
        coalesce(sum(deaths_lower + deaths_upper) over (partition by stock_id order by age desc) - deaths_lower, 0)
        -- The top of the grid is open, and its people have some 1.5 years to live.
        * if(age = {{ setting('grid_age') }}, 3, 1) as stationary,
        (1 + 0.06 * exp(0.11 * (age - 79.5))) ^ (-1 / 0.11) * if(age = {{ setting('grid_age') }}, 2, 1) as usual
    from (select *, {{ each_of('open_age', setting('grid_age')) }} as age from open_groups) as frame
    left join deaths using (stock_id, age)
)

select
    stock_id, age,
    count * (stationary + 100 * usual / sum(usual) over whole_group) / (sum(stationary) over whole_group + 100) as count
from shapes
window whole_group as (partition by stock_id)
