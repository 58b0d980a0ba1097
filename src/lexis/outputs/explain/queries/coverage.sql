-- The years and sexes of an area. One that has only a life table's refusal can be explained too.
with cells as (
    select year, sex, age from main.deaths_lexis where area = $area
    union all
    select year, sex, age from main.population where area = $area
    union all
    select last_year as year, sex, null as age from main.life_expectancy where area = $area
)

select year, sex, min(age) as first_age, (select max_age from raw.settings) as max_age
from cells
group by year, sex
