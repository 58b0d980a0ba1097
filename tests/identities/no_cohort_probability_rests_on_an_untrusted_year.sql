{{ config(meta={'needs': ['mortality_gaps']}) }}

with probabilities as (
    select * from {{ ref('cohort_probabilities') }}
    where method = 'observed'
)

select probabilities.*
from probabilities
inner join {{ input('mortality_gaps') }} as gaps using (area)
where gaps.sex in (probabilities.sex, 'total') and gaps.year - birth_year - age in (0, 1)
