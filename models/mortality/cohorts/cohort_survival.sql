-- Grain: one row per area, sex, birth_year, is_baseline and age, with both sexes together beside each sex.
with probabilities as (
    select * exclude (entrants) from {{ ref('cohort_probabilities') }}
    union all by name
    select * from {{ ref('both_sexes_probabilities') }}
),

-- An age without a probability cuts a table into stretches. Only the first has survivors, but the last one still has
-- its life expectancies.
numbered as (
    select *, age - row_number() over (partition by area, birth_year, sex, is_baseline order by age) as stretch
    from probabilities
),

stretches as (
    select
        area, birth_year, sex, is_baseline, stretch,
        min(min(age)) over (partition by area, birth_year, sex, is_baseline) as first_age,
        max(age) as last_age,
        min(age) = first_age as is_first,
        max(death_probability) = 1 as is_closed
    from numbered
    group by area, birth_year, sex, is_baseline, stretch
),

by_stretch as (
    {{ life_table_columns('numbered', ['area', 'birth_year', 'sex', 'is_baseline', 'stretch']) }}
)

select
    area, sex, birth_year, is_baseline, age, first_age, last_age, is_closed, method,
    deaths, exposure, death_probability, years_lived_by_dying,
    if(is_first, survivors, null) as survivors,
    if(is_first, table_deaths, null) as table_deaths,
    if(is_first, person_years, null) as person_years,
    if(is_first and is_closed, years_remaining, null) as years_remaining,
    if(is_closed, life_expectancy, null) as life_expectancy
from by_stretch
inner join stretches using (area, birth_year, sex, is_baseline, stretch)
