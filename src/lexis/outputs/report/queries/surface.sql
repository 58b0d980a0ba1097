-- Deaths and their rate by year, sex and age, with how the deaths and the stocks came about.
with death_methods as (
    select area, year, sex, age, ranked(method) as method from deaths_lexis where method not in ('reported', 'summed')
),

stock_methods as (
    select area, year, sex, age, ranked(method) as method from population where method not in ('reported', 'summed')
),

parts as (
    select area, year, sex, age, method as death_method, null as stock_method from death_methods
    union all
    select summed.area, summed.year, summed.sex, age, method, null
    from summed_deaths as summed
    inner join death_methods as own on (own.area, own.year, own.sex) = (part, summed.year, part_sex)
    union all
    select area, year, sex, age, null, method from stock_methods
    union all
    select summed.area, summed.year, summed.sex, age, null, method
    from summed_stocks as summed
    inner join stock_methods as own on (own.area, own.year, own.sex) = (part, summed.year, part_sex)
),

-- Deaths and stocks may differ in whether they have sexes, so the methods are found for the total too.
methods as (
    select
        id, year, age // age_step * age_step as first_age, if(grouping(sex) = 1, 'total', sex) as of_sex,
        max(death_method) as death_method, max(stock_method) as stock_method
    from parts
    inner join shown using (area)
    where year > ages_after
    group by grouping sets ((id, year, first_age, sex), (id, year, first_age))
    having grouping(sex) = 1 or sex != 'total'
),

by_sex as (
    select
        pack, id, year, sex, age // age_step * age_step as first_age, min(age) as youngest,
        if(is_open_age, 0, count(*)) as width, strict_sum(deaths) as deaths, strict_sum(exposure) as exposure
    from deaths_by_year_age
    inner join shown using (area)
    where year > ages_after
    group by pack, id, year, sex, first_age, is_open_age, age_group(age, is_open_age, age_step)
),

cells as (
    select * from by_sex
    union all by name
    select
        pack, id, year, 'total' as sex, first_age, youngest, width,
        strict_sum(deaths) as deaths, strict_sum(exposure) as exposure
    from by_sex
    group by pack, id, year, first_age, youngest, width
    having count(*) = 2
)

select
    pack, cells.id, cells.year, sex, youngest as age, width, whole(deaths) as deaths,
    three_digits(1000 * deaths / nullif(exposure, 0)) as rate,
    coalesce(death_method[2:], '') as death_method, coalesce(stock_method[2:], '') as stock_method
from cells
left join methods on (methods.id, methods.year, methods.first_age, of_sex) = (cells.id, cells.year, cells.first_age, sex)
where deaths is not null
order by pack, cells.id, sex, cells.year, youngest
