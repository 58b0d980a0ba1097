-- Grain: one row per series and age with deaths, up to the life tables' open group, with the stocks of that age.
{% set of_deaths = ['deaths_lower', 'deaths_upper'] %}
{% set of_stocks = ['population_start', 'population_end', 'floored_start', 'floored_end', 'exposure'] %}
with series as (
    select series_id, area, year, sex as series_sex, has_stocks from {{ ref('mortality_series') }}
),

cells as (
    select
        series_id, least(age, {{ setting('table_age') }}) as age,
    {% for column in of_deaths %}
    {{ null_as_nan(column) }} as {{ column }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('deaths_grid') }}
    inner join series using (area, year)
    where {{ counts_towards('sex', 'series_sex') }}
    union all by name
    select
        series_id, age,
    {% for column in of_stocks %}
    {{ null_as_nan(column) }} as {{ column }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('exposures') }}
    inner join series using (area, year)
    where has_stocks and {{ counts_towards('sex', 'series_sex') }}
)

select
    series_id, age,
{% for column in of_deaths + of_stocks %}
{{ nan_as_null('sum(cells.' ~ column ~ ')') }} as {{ column }}{{ ',' if not loop.last }}
{% endfor %}
from cells
group by series_id, age
having sum(cells.deaths_lower) is not null
