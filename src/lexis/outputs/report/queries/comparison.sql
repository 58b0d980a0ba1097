-- Life expectancy again, packed by year, since a comparison needs every area at once.
select
    last_year as pack, id, last_year - first_year + 1 as span, sex, age,
    round(life_expectancy, 2) as value, round(lower_95, 2) as low, round(upper_95, 2) as high,
    status = 'unreliable' as is_unreliable
from headline_expectancy
where life_expectancy is not null and (select count(*) from shown) > 1
order by last_year, sex, id
