-- Grain: one row per reported stock that can be compared with the next one of the same day of the year.
with stocks as (
    select stock_id, area, date, sex, min(age) as first_age, sum(count) as total, max(count) as largest_cell
    from {{ ref('stock_cells') }}
    group by stock_id, area, date, sex
),

changes_of_territory as (
    select area, make_date(year, 1, 1) as date from {{ input('breaks') }} where series = 'territory'
    union
    select area, make_date(year, 1, 1) as date from {{ input('territory_factors') }}
),

successive as (
    select
        area, sex,
        stock_id as first_id, lead(stock_id) over same_day as last_id,
        date as first_date, lead(date) over same_day as last_date,
        total as first_total, lead(total) over same_day as last_total,
        greatest(largest_cell, lead(largest_cell) over same_day) as largest_cell,
        year(last_date) - year(first_date) as years
    from stocks
    window same_day as (partition by area, sex, first_age, month(date), day(date) order by date)
)

select * from successive
-- Over a longer time, migration can do anything.
where years between 1 and 3 and not exists (
    select 1 from changes_of_territory as changes
    where coalesce(changes.area, successive.area) = successive.area
        and changes.date > first_date and changes.date <= last_date
)
