-- Grain: one row per tabulation that has ages.
with counts as (
    select * from {{ ref('stg_yearbook_counts') }}
)

select tabulation, min(age_from) as first_age, max(age_to) as last_age
from counts
where tabulation in ('births_by_mother', 'abortions') and age_kind = 'known'
group by all
