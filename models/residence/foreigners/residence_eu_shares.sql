-- Grain: one row per citizenship that has a base year.
-- Step 8: unregistered = workers - census residents aged 18-64 - commuters (ours: at least zero), per worker.
with base_years as (
    select
        citizenship, year as base_year,
        employees + self_employed as workers,
        -- Only neighbouring countries have commuters.
        greatest(employees + self_employed - census_residents - coalesce(commuters, 0), 0) as unregistered
    from {{ input('residence_eu_workers') }}
    where employees + self_employed + census_residents is not null
    qualify year = max(year) over (partition by citizenship)
)

select *, coalesce({{ ratio('unregistered', 'workers') }}, 0) as share
from base_years
qualify citizenship != 'total' or count(*) over () = 1
