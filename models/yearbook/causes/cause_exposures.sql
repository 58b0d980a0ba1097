-- Grain: one row per row of cause_series and single age.
with series as (
    select * from {{ ref('cause_series') }}
),

exposures as (
    select * from {{ ref('exposures') }}
),

matching as (
    select area, year, series.sex as series_sex, exposures.sex, age, exposure, is_group_start
    from series
    inner join exposures using (area, year)
    where {{ counts_towards('exposures.sex', 'series.sex') }}
)

select
    area, year, series_sex as sex, age,
    {{ strict_sum('exposure') }} as exposure,
    bool_and(is_group_start) as is_group_start
from matching
group by area, year, series_sex, age
having series_sex != 'total' or count(*) = 2 or bool_or(matching.sex = 'total')
