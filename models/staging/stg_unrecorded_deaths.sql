-- Grain: one row per area, year, sex and birth_year, where a null year or birth_year is a total.
select area, year, sex, birth_year, count as deaths
from {{ input('unrecorded_deaths') }}
-- A total of both sexes is never added to its parts.
qualify sex != 'total' or bool_and(sex = 'total') over (partition by area)
