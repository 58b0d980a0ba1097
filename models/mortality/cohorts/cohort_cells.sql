-- Grain: one row per area, sex, birth_year and age whose two triangles (main event set I) and stock are known.
-- With t = birth_year + age, a cell is the lower triangle of t, the stock at the end of t and the upper one of t + 1.
with series as (
    select * from {{ ref('mortality_series') }}
),

totals as (
    select * from {{ ref('event_totals') }}
),

deaths as (
    select * from {{ ref('deaths_grid') }}
),

stocks as (
    select * from {{ ref('population_grid') }}
),

timing as (
    select * from {{ ref('birth_timing') }}
),

-- Cohort probabilities are not smoothed, so a village's would be noise.
chosen_areas as (
    select area from totals
    where tabulation = 'deaths' and area in (
            select area from series
            where has_exposure
        )
    group by area
    having sum(total) >= {{ setting('cohort_min_deaths') }} or area not in (select area from {{ ref('area_links') }})
),

chosen_years as (
    select area, year, sex, last_age from series
    semi join chosen_areas using (area)
    where has_deaths
),

-- A series has the coarser sex of its deaths and stocks, so the other may need summing.
triangles as (
    select
        area, year, chosen_years.sex, age,
        {{ strict_sum('deaths_lower') }} as lower_deaths,
        {{ strict_sum('deaths_upper') }} as upper_deaths
    from chosen_years
    inner join deaths using (area, year)
    where {{ counts_towards('deaths.sex', 'chosen_years.sex') }} and age < {{ setting('grid_age') }}
    group by area, year, chosen_years.sex, age
),

year_ends as (
    select
        area, year, chosen_years.sex, age,
        {{ strict_sum('population_start') }} as stock_at_start,
        {{ strict_sum('population_end') }} as stock_at_end
    from chosen_years
    inner join stocks using (area, year)
    where {{ counts_towards('stocks.sex', 'chosen_years.sex') }} and age <= coalesce(last_age, age)
    group by area, year, chosen_years.sex, age
),

births as (
    select area, year, chosen_years.sex, 0 as age, {{ strict_sum('total') }} as born
    from chosen_years
    inner join totals using (area, year)
    where tabulation = 'births' and {{ counts_towards('totals.sex', 'chosen_years.sex') }}
    group by area, year, chosen_years.sex
),

squares as (
    select * from triangles
    inner join year_ends using (area, year, sex, age)
),

paired as (
    select
        first_year.area, first_year.sex, first_year.age, first_year.year,
        first_year.year - first_year.age as birth_year,
        first_year.lower_deaths,
        first_year.stock_at_end,
        -- Where the territory or the count changes at the turn of the year, the second year is put on the first one's.
        second_year.upper_deaths
        * if(second_year.stock_at_start = 0, 1, first_year.stock_at_end / second_year.stock_at_start) as upper_deaths
    from squares as first_year
    inner join squares as second_year
        on first_year.area = second_year.area and first_year.sex = second_year.sex
            and first_year.age = second_year.age and first_year.year + 1 = second_year.year
),

timed as (
    select *, coalesce(mean_time, 1 / 2) as birth_time, coalesce(time_variance, 1 / 12) as birth_variance
    from paired
    left join timing using (area, birth_year)
    left join births using (area, year, sex, age)
)

select
    area, sex, birth_year, age,
    coalesce(if({{ setting('cohort_tables') }} = 'czech', born, null), stock_at_end + lower_deaths) as entrants,
    lower_deaths + upper_deaths as deaths,
    -- Wilmoth et al., Methods Protocol for the Human Mortality Database, version 6.
    ((1 - birth_time) / 2 + birth_variance / (2 * (1 - birth_time))) * lower_deaths
    + (1 - birth_time / 2 - birth_variance / (2 * birth_time)) * upper_deaths as years_of_dying,
    greatest(stock_at_end - upper_deaths, 0) + years_of_dying as exposure
from timed
where stock_at_end is not null and deaths is not null
