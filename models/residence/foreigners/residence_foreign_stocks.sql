-- Grain: one row per area of the model, year, sex and age that has foreigners, on 31 December.
-- Steps 7 to 9. Ours: unregistered EU citizens live where the resident ones aged 18-64 do.
with residents as (
    select category as component, area, year, sex, age, count
    from {{ ref('residence_counts') }}
    where tabulation = 'foreigners'
),

estimated as (
    select
        'unregistered_eu' as component, area, year, sex, age,
        if(count = 0, 0, unregistered_eu * count / sum(count) over (partition by year)) as count
    from residents
    inner join {{ ref('residence_eu_estimates') }} using (year)
    where residents.component = 'eu' and age between 18 and 64
    union all
    select 'irregular' as component, area, year, sex, age, count * {{ setting('irregular_share') }} as count
    from residents
    where residents.component = 'third_country'
),

stocks as (
    select * from residents
    union all
    select * from ({{ in_whole_persons('estimated', ['component', 'year'], 'area, sex, age') }})
)

select
    area, year, sex, least(stocks.age, {{ setting('max_age') }}) as age,
    {{ component_totals(['eu', 'third_country', 'unregistered_eu', 'irregular']) }}
from stocks
group by all
