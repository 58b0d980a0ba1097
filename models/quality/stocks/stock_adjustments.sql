-- Grain: one row per area, date, sex and step by which a stock in the marts differs from the reported one.
with totals as (
    select * from {{ ref('population_totals') }}
),

reported as (
    select * from {{ ref('reported_stocks') }}
),

in_marts as (
    select
        area, year, sex, unnest({{ stock_dates_of('year') }}) as date,
        unnest([population_start, population_mid_year, population_end]) as stock,
        unnest([start_method, mid_year_method, end_method]) as method
    from totals
    left join {{ ref('population_series') }} using (area, year, sex)
),

-- The totals would not show the change in a year for which they are the printed ones.
with_old_ages as (
    select
        area, year, sex, unnest({{ stock_dates_of('year') }}) as date,
        unnest([
            {{ strict_sum('population_start') }},
            {{ strict_sum('population_mid_year') }},
            {{ strict_sum('population_end') }}
        ]) as stock
    from {{ ref('population_grid') }}
    where {{ setting('old_age_stocks') }} != 'reported'
    group by area, year, sex
)

select area, year(date)::integer as year, date, sex, left_out as step, -reported as amount
from {{ ref('stg_stock_sources') }}
where left_out is not null
union all by name
select area, year, date, sex, 'old_age_stocks' as step, stock - total as amount
from reported
inner join with_old_ages using (area, year, date, sex)
where has_ages and not {{ is_close('stock', 'total') }}
union all by name
select area, year, date, sex, 'summed_from_children' as step, stock as amount
from in_marts
where method = 'summed'
union all by name
select
    later.area, later.year, make_date(later.year, 1, 1) as date, later.sex, 'rebasing' as step,
    later.population_start - earlier.population_end as amount
from totals as later
inner join totals as earlier on later.area = earlier.area and later.sex = earlier.sex and later.year = earlier.year + 1
where not {{ is_close('later.population_start', 'earlier.population_end') }}
