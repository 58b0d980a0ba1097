-- The preferred life table's rates per 1,000. The observed rates of a single year are in the surface already.
select
    pack, id, last_year as year, sex, min(age) as age, if(is_open_age, 0, sum(age_width))::integer as width,
    three_digits(1000 * if(count(*) = 1, max(death_rate), sum(table_deaths) / nullif(sum(person_years), 0))) as fitted,
    three_digits(if(first_year < last_year, 1000 * strict_sum(deaths) / nullif(strict_sum(exposure), 0), null)) as observed
from life_tables
inner join shown using (area)
where is_preferred and last_year > ages_after
group by pack, id, first_year, last_year, sex, is_open_age, age_group(age, is_open_age, age_step)
order by pack, id, sex, last_year, min(age)
