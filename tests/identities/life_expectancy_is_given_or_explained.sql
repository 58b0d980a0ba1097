-- A figure lies inside a finite interval. Any status but `ok` has a reason, and `not_estimable` has no figure.
select area, last_year, sex, method, age, status
from {{ ref('life_expectancy') }}
where not coalesce(
        (status = 'ok') = (reason is null)
        and case
            when status = 'not_estimable' then coalesce(life_expectancy, lower_95, upper_95) is null
            when status in ('ok', 'unreliable')
                then lower_95 >= 0 and life_expectancy between lower_95 and upper_95 and isfinite(upper_95)
        end,
        false
    )
