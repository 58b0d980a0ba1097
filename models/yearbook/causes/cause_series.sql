-- Grain: one row per area, year and sex of the deaths by cause.
with event_totals as (
    select * from {{ ref('event_totals') }}
    where tabulation = 'deaths_by_cause'
),

population_totals as (
    select * from {{ ref('population_totals') }}
),

population_without_sexes as (
    select area, year, true as lacks_sexes from population_totals
    where sex = 'total'
),

area_years as (
    select
        area, year,
        list(distinct sex) as sexes,
        bool_or(sex = 'total') or ({{ covers_both_sexes() }} and coalesce(bool_or(lacks_sexes), false)) as is_pooled
    from event_totals
    left join population_without_sexes using (area, year)
    group by area, year
)

select area, year, unnest(if(is_pooled, ['total'], sexes)) as sex
from area_years
