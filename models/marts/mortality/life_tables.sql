-- Grain: one row per area, period, sex, method and age group, for the tables that could be made.
{{ config(post_hook=["{{ store_life_expectancy_gap() }}", "{{ store_abridged_life_table() }}"]) }}
with full_tables as not materialized (
    select * from {{ ref('full_life_tables') }}
),

first_expectancies as (
    select area, area_name, area_level, last_year, sex, method, age as first_age, status
    from {{ ref('life_expectancy') }}
    where status != 'not_estimable'
),

published as (
    select
        table_id, area, area_name, area_level, first_year, last_year, sex, method, is_preferred, status,
        greatest(least(top_age, {{ setting('max_age') }}), first_age) as last_age
    from {{ ref('life_table_plan') }}
    inner join {{ ref('life_table_statuses') }} using (table_id)
    inner join first_expectancies using (area, last_year, sex, method, first_age)
),

open_groups as (
    select table_id, sum(deaths) as open_deaths, sum(exposure) as open_exposure, count(*) > 1 as is_cut
    from full_tables
    inner join published using (table_id)
    where age >= last_age
    group by table_id
),

-- A table that is cut short keeps its l, T and e. Where nobody gets that far, the age's own rate stands.
cut as (
    select *, age = last_age as is_open_age, is_open_age and is_cut and survivors > 0 as is_merged
    from full_tables
    inner join published using (table_id)
    inner join open_groups using (table_id)
    where age <= last_age
)

select
    area, area_name, area_level, first_year, last_year, sex, method, age,
    if(is_open_age, null, age_width) as age_width,
    is_open_age,
    if(is_open_age, open_deaths, deaths) as deaths,
    if(is_open_age, open_exposure, exposure) as exposure,
    if(is_merged, 1 / life_expectancy, death_rate) as death_rate,
    if(is_open_age, 1, death_probability) as death_probability,
    if(is_merged, life_expectancy, years_lived_by_dying) as years_lived_by_dying,
    survivors,
    if(is_open_age, survivors, table_deaths) as table_deaths,
    if(is_open_age, years_remaining, person_years) as person_years,
    years_remaining, life_expectancy, status, is_preferred
from cut
order by table_id, age
