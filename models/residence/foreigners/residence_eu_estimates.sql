-- Grain: one row per year of the foreigners file, if any year has worker data.
-- Step 8: share x workers, by citizenship. A year without workers takes the nearest year's estimate, scaled like the
-- resident EU citizens.
with from_workers as (
    select citizenship, year as worker_year, share * (employees + self_employed) as estimate
    from {{ input('residence_eu_workers') }}
    inner join {{ ref('residence_eu_shares') }} using (citizenship)
    where estimate is not null
),

residents as (
    select year, {{ strict_sum("if(category = 'eu', count, 0)") }} as eu_residents
    from {{ ref('residence_counts') }}
    where tabulation = 'foreigners'
    group by year
),

paired as (
    select
        residents.year, citizenship, worker_year, estimate,
        abs(residents.year - worker_year) as distance,
        {{ ratio('residents.eu_residents', 'residents_then.eu_residents') }} as change
    from residents
    cross join from_workers
    left join residents as residents_then on worker_year = residents_then.year
),

-- Ours: a year that can be scaled comes before one that cannot, and of two as near, the earlier.
nearest as (
    select * from paired
    qualify
        row_number() over (partition by year, citizenship order by distance > 0, change is null, distance, worker_year)
        = 1
)

select year, sum(estimate * coalesce(change, 1)) as unregistered_eu
from nearest
group by year
