-- Grain: one row per area of the model and year of its balance.
-- What each step has changed between the census and 31 December, against the citizens' registered events.
{%- set components = [
    'census', 'births', 'births_abroad', 'deaths', 'registered_deaths', 'moves_in', 'moves_out', 'registered_moves_in',
    'registered_moves_out', 'immigrants', 'emigrants', 'floor_adjustment'
] %}
with entries as (
    select component, area, year, count from {{ ref('residence_balance_entries') }}
    union all
    select 'floor_adjustment' as component, area, year, floor_adjustment as count from {{ ref('residence_balances') }}
),

yearly as (
    select component, area, year, {{ strict_sum('count') }} as count from entries
    group by all
),

since_census as (
    select
        area, years.year,
        {{ component_totals(components) }}
    from {{ ref('residence_years') }} as years
    inner join yearly using (area)
    where yearly.year <= years.year
    group by all
)

select
    area, year, census,
    births + births_abroad - registered_deaths + registered_moves_in - registered_moves_out as registered_change,
    0 - births_abroad as births_abroad,
    registered_deaths - deaths as deaths_moved,
    (moves_in - moves_out) - (registered_moves_in - registered_moves_out) as internal_moves,
    immigrants - emigrants as moves_abroad,
    floor_adjustment
from since_census
