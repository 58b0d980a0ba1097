-- The terms of the exposure, by the rule that each age took (see the model `exposures`).
with cells as (
    select
        population_start, population_mid_year, population_end, lexis.exposure is not null as is_lexis,
        uses_mean_exposure and population_start + population_end is not null as is_mean
    from reconstruction.exposures
    inner join staging.stg_areas using (area)
    inner join raw.level_settings on area_level = level
    left join reconstruction.lexis_exposures as lexis using (area, year, sex, age)
    where area = $area and year = $year and sex = $sex and list_contains($ages, age)
),

terms as (
    select is_lexis, 'Half of the population on 1 January' as label, population_start / 2 as amount
    from cells
    where is_mean
    union all
    select is_lexis, 'Half of the population on 31 December' as label, population_end / 2 as amount
    from cells
    where is_mean
    union all
    select is_lexis, 'The population at mid-year' as label, population_mid_year as amount
    from cells
    where not is_mean
)

select is_lexis, label, if(count(amount) = count(*), sum(amount), null) as amount
from terms
group by is_lexis, label
order by label
