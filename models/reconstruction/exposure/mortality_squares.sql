-- Grain: one row per series and age with deaths, up to the life tables' open group, with the stocks of that age.
{% set of_deaths = ['deaths_lower', 'deaths_upper'] %}
{% set of_stocks = ['population_start', 'population_end', 'floored_start', 'floored_end', 'exposure'] %}
with series as (
    select series_id, area, year, sex as series_sex, has_deaths, has_stocks from {{ ref('mortality_series') }}
),

cells as (
    select series_id, least(age, {{ setting('table_age') }}) as age, true as is_deaths, {{ of_deaths | join(', ') }}
    from {{ ref('deaths_grid') }}
    inner join series using (area, year)
    where {{ counts_towards('sex', 'series_sex') }}
    union all by name
    select series_id, age, false as is_deaths, {{ of_stocks | join(', ') }}
    from {{ ref('exposures') }}
    inner join series using (area, year)
    where has_stocks and {{ counts_towards('sex', 'series_sex') }}
)

select
    series_id, age,
{% for column in of_deaths + of_stocks %}
if(count({{ column }}) = count_if(is_deaths = {{ (column in of_deaths) | lower }}), sum({{ column }}), null)
    as {{ column }}{{ ',' if not loop.last }}
{% endfor %}
from cells
group by series_id, age
having bool_or(is_deaths)
