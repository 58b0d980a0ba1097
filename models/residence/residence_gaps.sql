-- Grain: one row per tabulation and year of the balance that needs its rows and finds none.
with coverage as (
    select * from {{ ref('residence_coverage') }}
),

needed as (
    select unnest(['births', 'deaths', 'registered_moves', 'insurance']) as tabulation, year
    from {{ ref('residence_years') }}
    where event_share > 0
    union
    select 'foreigners' as tabulation, year from {{ ref('residence_years') }}
)

select tabulation, year, tabulation in (select other_years.tabulation from coverage as other_years) as has_other_years
from needed
anti join coverage using (tabulation, year)
