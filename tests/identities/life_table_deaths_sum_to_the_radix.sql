select area, last_year, sex, method, {{ strict_sum('table_deaths') }} as all_deaths, max(survivors) as radix
from {{ ref('life_tables') }}
group by area, last_year, sex, method
having not ({{ is_close('all_deaths', 100000) }} and {{ is_close('radix', 100000) }})
