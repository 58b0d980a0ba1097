{{ config(meta={'needs': ['grouped_population']}) }}
with stocks as (
    select stock_id, split_boundaries & {{ age_mask(0, setting('grid_age')) }} as boundaries
    from {{ ref('reported_stocks') }}
    where has_ages and is_complete
),

age_groups as (
    {{ groups_of_ages('stocks') }}
),

cells as (
    select series_id as stock_id, age_from as age, count as given, 0 as split from {{ ref('known_counts') }}
    union all
    select stock_id, age, 0 as given, count as split from {{ ref('stock_cells') }}
)

select stock_id, age_from, sum(given) as given_total, {{ strict_sum('split') }} as split_total
from cells
inner join stocks using (stock_id)
inner join age_groups using (boundaries, age)
group by stock_id, age_from
having not {{ is_close('given_total', 'split_total') }}
