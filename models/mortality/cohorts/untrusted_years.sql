-- Grain: one row per area, sex and year t such that a cohort's cell in t and t + 1 touches a mortality gap.
with gaps as (
    select * from {{ input('mortality_gaps') }}
),

ancestors as (
    select distinct area, ancestor, distance from {{ ref('area_ancestors') }}
),

sexes as (
    select distinct area, sex from {{ ref('cohort_cells') }}
),

-- An area takes the gaps of the areas above it, and a sex those given for both. The most specific row counts.
applicable as (
    select sexes.area, sexes.sex, gaps.year, gaps.sex as given_sex, gaps.factor
    from sexes
    inner join ancestors using (area)
    inner join gaps on ancestors.ancestor = gaps.area and {{ sexes_overlap('sexes.sex', 'gaps.sex') }}
    qualify rank() over (
            partition by sexes.area, sexes.sex, gaps.year order by distance, gaps.sex != sexes.sex, gaps.area
        ) = 1
),

-- Data without sexes takes the mean of the two sexes' factors, and a sex without a row has the factor 1.
excesses as (
    select area, sex, year, sum(if(given_sex in (sex, 'total'), 1, 0.5) * (coalesce(factor, 1) - 1)) as excess
    from applicable
    group by area, sex, year
),

cell_years as (
    select area, sex, excesses.year - years_back as year, 1 + sum(excess) / 2 as factor
    from excesses
    cross join (values (0), (1)) as steps (years_back)
    group by all
),

runs as (
    select *, year - row_number() over (partition by area, sex order by year) as run from cell_years
)

select area, sex, year, factor, min(year) over gap as first_year, max(year) over gap as last_year
from runs
window gap as (partition by area, sex, run)
