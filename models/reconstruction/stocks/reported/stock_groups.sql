-- Grain: one row per closed age group, single ages and empty groups too, of each stock that has groups to split.
with cells as (
    select * rename (series_id as stock_id) from {{ ref('known_counts') }}
    where age_to < 130
),

stocks as (
    select stock_id, first_age, last_age, split_boundaries as boundaries
    from {{ ref('reported_stocks') }}
    where stock_id in (
            select stock_id from cells
            where age_from < age_to and count > 0
        )
),

age_groups as (
    {{ groups_of_ages('stocks') }}
),

summed as (
    select stock_id, age_groups.age_from, {{ strict_sum('count') }} as count, true as has_rows
    from cells
    inner join stocks using (stock_id)
    inner join age_groups on stocks.boundaries = age_groups.boundaries and cells.age_from = age_groups.age
    group by all
)

select stock_id, age_from as age, age_to, if(has_rows, count, 0) as count
from stocks
inner join age_groups using (boundaries)
left join summed using (stock_id, age_from)
where age_groups.age = age_from and age_from >= first_age
    and (has_rows or (age_to < 130 and age_to <= last_age))
