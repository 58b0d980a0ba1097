-- Grain: one row per area and cohort whose births are known by month, in the area or the nearest one above it.
-- The mean and variance of the time of birth within the year, as in the HMD protocol.
with months as (
    select area, year, month, coalesce(sum(count) filter (where sex = 'total'), sum(count)) as births
    from {{ input('births') }}
    where month > 0
    group by area, year, month
),

spans as (
    select
        *, dayofyear(make_date(year, 12, 31)) as days,
        (dayofyear(make_date(year, month, 1)) - 1) / days as opens,
        dayofyear(last_day(make_date(year, month, 1))) / days as closes
    from months
),

own as (
    select
        area as ancestor, year,
        sum(births * (opens + closes) / 2) / sum(births) as mean_time,
        sum(births * (opens ^ 2 + opens * closes + closes ^ 2) / 3) / sum(births) - mean_time ^ 2 as time_variance
    from spans
    group by area, year
    having count(births) = 12 and sum(births) > 0
),

lineage as (
    select area, ancestor, min(distance) as distance from {{ ref('area_ancestors') }}
    group by all
)

select area, year as birth_year, mean_time, time_variance
from own
inner join lineage using (ancestor)
qualify row_number() over (partition by area, year order by distance, ancestor) = 1
