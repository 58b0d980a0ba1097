-- The terms of the model `lexis_exposures`.
with deaths as (
    select
        least(age, (select table_age from raw.settings)) as age,
        sum(deaths_lower) as deaths_lower, sum(deaths_upper) as deaths_upper
    from reconstruction.deaths_grid
    where area = $area and year = $year and $sex in (sex, 'total')
    group by 1
),

timing as (
    select $year - birth_year as age, mean_time, time_variance from reconstruction.birth_timing where area = $area
),

terms as (
    select
        1 - coalesce(younger.mean_time, 1 / 2) as lower_time, coalesce(older.mean_time, 1 / 2) as upper_time,
        upper_time * population_start as of_start,
        -(upper_time - coalesce(older.time_variance, 1 / 12) / upper_time) / 2 * deaths_upper as of_upper,
        lower_time * population_end as of_end,
        (lower_time - coalesce(younger.time_variance, 1 / 12) / lower_time) / 2 * deaths_lower as of_lower,
        greatest(-(of_start + of_upper + of_end + of_lower), 0) as floored
    from reconstruction.exposures as stocks
    semi join reconstruction.lexis_exposures using (area, year, sex, age)
    inner join deaths using (age)
    left join timing as younger on stocks.age = younger.age
    left join timing as older on stocks.age + 1 = older.age
    where area = $area and year = $year and sex = $sex and list_contains($ages, stocks.age)
)

select
    unnest([
        'Those counted on 1 January, until their birthday', 'Less the time lost to deaths in the upper triangle',
        'Those counted on 31 December, since their birthday', 'Time lived by those who died in the lower triangle',
        'Floor: an exposure cannot be negative'
    ]) as label,
    unnest([sum(of_start), sum(of_upper), sum(of_end), sum(of_lower), sum(floored)]) as amount
from terms
