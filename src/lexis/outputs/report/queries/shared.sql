-- What the other queries share.

-- Numbers are rounded here, once, to the digits that the page shows.
create or replace temp macro three_digits(x) as if(x > 0, printf('%.2e', x)::double, x);
create or replace temp macro whole(x) as round(x)::bigint;
create or replace temp macro strict_sum(x) as if(count(x) = count(*), sum(x), null);

-- Infants stand apart in a five-year table of mortality.
create or replace temp macro age_group(age, is_open, step) as if(is_open, age, greatest(age // step * step, least(age, 1)));

-- Of several methods, max() picks the least direct. The digit in front is taken off again for the page.
create or replace temp macro ranked(method) as case
    when method in ('wilmoth', 'cohort_size', 'halved') then '1' || method
    when method = 'missing' then '3missing'
    else '2' || method
end;

-- The life expectancy to quote: at birth, or at the first age that the data has.
create or replace temp view headline_expectancy as
select *
from life_expectancy
inner join shown using (area)
where is_preferred and last_year > series_after
window one_table as (partition by area, last_year, sex)
qualify age = coalesce(min(age) filter (where life_expectancy is not null) over one_table, min(age) over one_table);
