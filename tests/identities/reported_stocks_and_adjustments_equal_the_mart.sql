{{ config(meta={'needs': ['population']}) }}
with in_mart as (
    select
        area, year, sex, min(age) as first_age,
        unnest([make_date(year, 1, 1), make_date(year, 7, 1), make_date(year, 12, 31)]) as date,
        unnest([sum(population_start), sum(population_mid_year), sum(population_end)]) as mart_total
    from {{ ref('population') }}
    group by area, year, sex
),

replaced as (
    select area, date, sex, amount from {{ ref('adjustments') }}
    where step = 'old_age_stocks'
)

select area, date, sex, total, amount, mart_total
from {{ ref('reported_stocks') }}
inner join in_mart using (area, year, date, sex, first_age)
left join replaced using (area, date, sex)
where has_ages and is_complete and not {{ is_close('total + coalesce(amount, 0)', 'mart_total') }}
