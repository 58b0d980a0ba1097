-- Grain: one row per area, sex and unbroken run of years with deaths by age on one territory, where the area has
-- stocks of its own. Cohorts can be followed within a run and no further.
with totals as (
    select area, year, sex, 0 as nothing from {{ ref('event_totals') }}
    where tabulation = 'deaths' and has_ages
),

by_sex as (
    {{ with_both_sexes('totals', ['area', 'year'], ['nothing']) }}
),

stocks as (
    select area, sex from {{ ref('reported_stocks') }}
    where has_ages
),

years as (
    select
        area, sex, year, {{ era('by_sex.area', 'by_sex.year') }} as era,
        year - row_number() over (partition by area, sex order by year) as island
    from by_sex
    semi join stocks using (area, sex)
)

select
    row_number() over (order by area, sex, min(year))::integer as run_id,
    area, sex, era, min(year) as first_year, max(year) as last_year
from years
group by area, sex, era, island
