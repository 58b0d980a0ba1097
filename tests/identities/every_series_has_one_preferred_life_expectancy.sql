{{ config(meta={'needs': ['deaths', 'population']}) }}
with preferred as (
    select area, last_year as year, sex, count(distinct method) as methods, count(*) - count(distinct age) as repeats
    from {{ ref('life_expectancy') }}
    where is_preferred
    group by area, last_year, sex
)

select area, year, sex, methods, repeats
from {{ ref('mortality_series') }}
left join preferred using (area, year, sex)
where methods is distinct from 1 or repeats > 0
