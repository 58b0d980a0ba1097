-- Grain: one row per area, sex and kind of total (by year, by cohort, of all) that the unrecorded deaths do not meet.
with entries as (
    select * from {{ ref('stg_unrecorded_deaths') }}
),

cells as (
    select * from {{ ref('unrecorded_cells') }}
),

sums as (
    select area, sex, year, birth_year, sum(deaths) as placed from cells
    group by grouping sets ((area, sex, year), (area, sex, birth_year), (area, sex))
),

unmet as (
    select entries.*, coalesce(sums.placed, 0) as placed_deaths, abs(entries.deaths - placed_deaths) as miss
    from entries
    left join sums
        on entries.area = sums.area and entries.sex = sums.sex
            and entries.year is not distinct from sums.year and entries.birth_year is not distinct from sums.birth_year
    -- Printed totals are rounded.
    where (entries.year is null or entries.birth_year is null) and miss > greatest(1, 0.001 * entries.deaths)
)

select
    'unrecorded_total_not_met' as check_name, area, year, sex, null::integer as age,
    format(
        'unrecorded_deaths gives {:,.0f} deaths {}, but {:,.0f} were added{}. '
        || 'Give totals both by year and by birth year that have the same sum, or give the cells themselves.',
        deaths,
        coalesce('in ' || year, 'of those born in ' || birth_year, 'in all'),
        placed_deaths,
        if(count(*) over kind > 1, format(' (the worst of {} such totals)', count(*) over kind), '')
    ) as message
from unmet
window kind as (partition by area, sex, year is null, birth_year is null)
qualify row_number() over (kind order by round(miss, 3) desc, year asc, birth_year asc) = 1
