-- Grain: one row per area, year, date, sex, tabulation and step.
with steps as (
    select * from {{ ref('count_adjustments') }}
    union all by name
    select *, 'population' as tabulation from {{ ref('stock_adjustments') }}
    union all by name
    select * from {{ ref('yearbook_adjustments') }}
    union all by name
    select * from {{ ref('residence_adjustments') }}
),

summed as (
    select area, year, date, sex, tabulation, step, sum(amount) as amount
    from steps
    group by all
    -- Less than this is the last digit of a sum of fractions.
    having abs(sum(amount)) > 1e-7
)

select area, area_name, area_level, year, date, sex, tabulation, step, amount
from summed
left join {{ ref('stg_areas') }} using (area)
