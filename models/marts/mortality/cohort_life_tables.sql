-- Grain: one row per area, birth_year, sex and age that has a probability of death.
with tables as (
    select * from {{ ref('cohort_survival') }}
    where not is_baseline
),

areas as (
    select * from {{ ref('stg_areas') }}
),

settings as (
    select max_age, cohort_tables from {{ input('settings') }}
),

-- A table that runs past max_age ends in an open group there. A living cohort's just stops.
single_ages as (
    select
        tables.* exclude (is_baseline),
        is_closed and age = last_age as is_open_age
    from tables
    cross join settings
    where age < max_age
),

open_groups as (
    select
        area, birth_year, sex, max_age as age, true as is_open_age, true as is_closed,
        max(tables.age) as last_age,
        arg_min(method, tables.age) as method,
        {{ strict_sum('deaths') }} as deaths,
        {{ strict_sum('exposure') }} as exposure,
        1 as death_probability,
        arg_min(tables.life_expectancy, tables.age) as years_lived_by_dying,
        max(tables.survivors) as survivors,
        max(tables.survivors) as table_deaths,
        max(tables.years_remaining) as person_years,
        max(tables.years_remaining) as years_remaining,
        arg_min(tables.life_expectancy, tables.age) as life_expectancy
    from tables
    cross join settings
    where tables.age >= max_age and tables.is_closed
    group by area, birth_year, sex, max_age
    having min(tables.age) = max_age
),

all_ages as (
    select * from single_ages
    union all by name
    select * from open_groups
)

select
    area, area_name, area_level, birth_year, sex, age,
    if(is_open_age, null, 1) as age_width,
    is_open_age,
    deaths, exposure,
    {{ ratio('death_probability', '1 - (1 - years_lived_by_dying) * death_probability') }} as death_rate,
    death_probability, years_lived_by_dying, survivors, table_deaths, person_years, years_remaining, life_expectancy,
    cohort_tables as method,
    all_ages.method as probability_method,
    case when not is_closed then 'not_estimable' when last_age < 80 then 'unreliable' else 'ok' end as status,
    case status
        when 'not_estimable'
            then 'The cohort has no probability of death at age ' || (last_age + 1)
                || ': it is not yet that old, or the deaths or stocks of that time are missing.'
        when 'unreliable' then 'All who were counted at age ' || last_age || ' died: the cohort is too small.'
    end as reason
from all_ages
inner join areas using (area)
cross join settings
