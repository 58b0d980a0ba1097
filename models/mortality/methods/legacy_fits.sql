-- Grain: one row per pool. Gompertz-Makeham, ln(1 - q) = a + b c^x, by King and Hardy's three sums of eight ages.
with survival as (
    select pool_id, age, ln(if(smoothed < 1, 1 - smoothed, null)) as log_survival
    from {{ ref('legacy_probabilities') }}
    where age between 60 and 83
),

sums as (
    select
        pool_id,
        count(log_survival) = 24 as is_covered,
        sum(log_survival) filter (where age < 68) as r1,
        sum(log_survival) filter (where age between 68 and 75) as r2,
        sum(log_survival) filter (where age > 75) as r3
    from survival
    group by pool_id
),

growth as (
    select *, if(is_covered and r3 - r2 < r2 - r1 and r2 - r1 < -1e-9, (r3 - r2) / (r2 - r1), null) as c8
    from sums
)

select
    pool_id,
    pow(c8, 1 / 8) as c,
    (r2 - r1) * (c - 1) / (pow(c, 60) * pow(c8 - 1, 2)) as b,
    (r1 - (r2 - r1) / (c8 - 1)) / 8 as a,
    case
        when not is_covered then 'The Gompertz-Makeham curve needs a population at every age from 57 to 86.'
        when c8 is null then 'Mortality at ages 60 to 83 does not rise as a Gompertz-Makeham curve does.'
    end as failure
from growth
