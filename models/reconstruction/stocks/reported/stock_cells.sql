-- Grain: one row per reported stock and single age.
select
    stock_id, area, date, kind, sex, age, coalesce(by_cohort.count, smooth.count) as count,
    if(
        age >= open_age, age = open_age and age = {{ setting('grid_age') }},
        age >= 127 or {{ is_single_age('split_boundaries', 'age') }} or smooth.count = 0
    ) as is_reported_age
from {{ ref('single_age_stocks') }} as smooth
inner join {{ ref('reported_stocks') }} using (stock_id)
left join {{ ref('cohort_split_stocks') }} as by_cohort using (stock_id, age)
