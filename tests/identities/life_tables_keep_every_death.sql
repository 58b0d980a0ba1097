-- Each table that has a life expectancy holds all the deaths of its years, sexes and ages.
with expected as (
    select area, first_year, last_year, sex, method, min(age) as first_age
    from {{ ref('life_expectancy') }}
    where status != 'not_estimable'
    group by area, first_year, last_year, sex, method
),

table_years as (
    select *, unnest(range(first_year, last_year + 1)) as year from expected
),

-- Pooled years may start at different ages, so the deaths below every possible first age are kept apart.
yearly_deaths as (
    select series_id, least(age, (select max(first_age) from expected)) as age, sum(deaths) as deaths
    from {{ ref('mortality_cells') }}
    group by all
),

counted as (
    select area, last_year, table_years.sex, method, sum(deaths) as counted_deaths
    from table_years
    inner join {{ ref('mortality_series') }} as series using (area, year)
    inner join yearly_deaths using (series_id)
    where table_years.sex in (series.sex, 'total') and age >= table_years.first_age
    group by all
),

published as (
    select area, last_year, sex, method, {{ strict_sum('deaths') }} as published_deaths
    from {{ ref('life_tables') }}
    group by all
)

select * from counted
full outer join published using (area, last_year, sex, method)
where not {{ is_close('counted_deaths', 'published_deaths') }}
