-- What the other queries share.

-- Numbers are rounded here, once, to the digits that the page shows.
create or replace temp macro three_digits(x) as if(x > 0, printf('%.2e', x)::double, x);
create or replace temp macro whole(x) as round(x)::bigint;
create or replace temp macro strict_sum(x) as if(count(x) = count(*), sum(x), null);

-- Infants stand apart in a five-year table of mortality.
create or replace temp macro age_group(age, is_open, step) as if(is_open, age, greatest(age // step * step, least(age, 1)));

-- A method behind its rank, so that max() picks the least direct: 1 split into triangles, 2 split from an age group,
-- 3 otherwise estimated.
create or replace temp macro ranked(method) as case
    when method in ('wilmoth', 'cohort_size', 'halved') then '1' || method
    when method in ('donors', 'spline', 'kannisto', 'parent_shares', 'model_pattern', 'ungrouped') then '2' || method
    when method = 'missing' then '4missing'
    else '3' || method
end;

-- The life expectancy to quote: at birth, or at the first age that the data has.
create or replace temp view headline_expectancy as
select *
from life_expectancy
inner join shown using (area)
where is_preferred and last_year > series_after
window one_table as (partition by area, last_year, sex)
qualify age = coalesce(min(age) filter (where life_expectancy is not null) over one_table, min(age) over one_table);
