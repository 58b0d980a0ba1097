-- Grain: one row per year from just before the input's first to just after its last.
{% set yearly = [
    'deaths', 'births', 'births_by_mother', 'infant_deaths', 'deaths_by_cause', 'abortions', 'marriages', 'divorces',
    'singles', 'moves', 'migration', 'residence_births', 'residence_deaths', 'residence_registered_moves',
    'residence_insurance', 'residence_foreigners', 'residence_foreigner_events', 'residence_eu_workers'
] %}
with spans as (
    select year(min(date)) as first_year, year(max(date)) as last_year from {{ input('population') }}
    union all
    select year(min(date)) as first_year, year(max(date)) as last_year from {{ input('residence_census') }}
    {% for tabulation in yearly %}
    union all
    select min(year) as first_year, max(year) as last_year from {{ input(tabulation) }}
    {% endfor %}
)

select {{ each_of('min(first_year) - 1', 'max(last_year) + 1') }} as year
from spans
