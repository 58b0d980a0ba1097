-- Grain: one row per tabulation (census_moves or registered_moves), origin, destination, year, sex and age.
-- Step 3: p(a given b) = persons(a, b) / all in b with a known origin, stayers included, within an age group.
with moves as (
    select *, case when age = 0 then 0 when age < 20 then 1 else least(age // 20 * 20, 60) end as age_group
    from {{ ref('residence_counts') }}
    where tabulation in ('census_moves', 'registered_moves')
),

-- Where nobody's origin is known, nobody is taken to have moved.
imputed as (
    {{ spread_unknown(
        'moves', 'origin',
        ['tabulation, year, area, age_group', 'tabulation, area'],
        'select cell, area, 1 from unplaced'
    ) }}
)

select tabulation, origin, area as destination, year, sex, age, {{ strict_sum('count') }} as count
from imputed
group by all
