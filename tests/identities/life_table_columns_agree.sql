-- q lies in 0-1 and is 1 in the open group; d = l q; T = l e; d = m L, unless q was capped.
select area, last_year, sex, method, age
from {{ ref('life_tables') }}
where not coalesce(
        death_probability between 0 and 1
        and (death_probability = 1 or not is_open_age)
        and {{ is_close('table_deaths', 'survivors * death_probability') }}
        and {{ is_close('years_remaining', 'survivors * coalesce(life_expectancy, 0)') }}
        and (death_probability = 1 and not is_open_age or {{ is_close('table_deaths', 'death_rate * person_years') }}),
        false
    )
