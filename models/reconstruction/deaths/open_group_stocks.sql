-- Grain: one row per series of deaths with an open group to split, and age, where stocks can shape the split.
-- people is the stock of the group and of the two five-year bands below it, at their first ages. cohort_size is what
-- the band just below held in the year when the cohort of this age was in its middle.
with series as (
    select * from {{ ref('count_series') }}
),

open_groups as (
    select series_id, area, year, sex, min(age) as open_age, {{ era('series.area', 'series.year') }} as era
    from {{ ref('death_cells') }}
    inner join series using (series_id)
    where age < age_to and age_to = 130 and age >= 60 and deaths > 0 and {{ setting('ungrouping') }} = 'donors'
    group by series_id, area, year, sex
),

wanted as (
    select distinct area, sex, open_age from open_groups
),

stocks as (
    select stocks.series_id, area, date, wanted.sex, open_age, {{ era('stocks.area', 'stocks.year') }} as era
    from series as stocks
    inner join wanted using (area)
    where tabulation = 'population' and has_ages and is_complete and {{ counts_towards('stocks.sex', 'wanted.sex') }}
        and {{ starts_group('boundaries', 'open_age - 10') }}
        and {{ starts_group('boundaries', 'open_age - 5') }}
        and {{ starts_group('boundaries', 'open_age') }}
),

bands as (
    select
        area, date, sex, open_age, era, least(open_age - 10 + (age_from - open_age + 10) // 5 * 5, open_age) as age,
        sum(count) as people
    from stocks
    inner join {{ ref('known_counts') }} using (series_id)
    where age_from >= open_age - 10
    group by all
),

-- A stock at a turn of the year serves both years.
yearly as (
    select area, sex, open_age, era, year, age, avg(people) as people
    from (select *, {{ each_of('year(date - 1)', 'year(date + 1)') }} as year from bands) as both_years
    group by all
),

own_year as (
    select series_id, age, people
    from open_groups
    inner join yearly using (area, sex, open_age, era, year)
),

cohort_sizes as (
    select series_id, open_age - 3 + open_groups.year - yearly.year as age, people as cohort_size
    from open_groups
    inner join yearly using (area, sex, open_age, era)
    where yearly.age = open_age - 5 and open_groups.year - yearly.year between 0 and least(30, 133 - open_age)
)

select series_id, age, people, cohort_size
from own_year
full outer join cohort_sizes using (series_id, age)
