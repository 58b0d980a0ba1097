-- Grain: one row per area, period and sex, `total` included.
with periods as (
    select * from {{ ref('mortality_periods') }}
),

series as (
    select * from {{ ref('mortality_series') }}
),

ancestors as (
    select * from {{ ref('area_ancestors') }}
),

-- A standard covers the period of the small area, which its own level may not publish.
wanted_periods as (
    select area, first_year, last_year from periods
    union
    select ancestor, first_year, last_year
    from periods
    inner join ancestors on periods.area = ancestors.area and periods.last_year = ancestors.year
    where not methods_are_chosen or list_contains(methods, 'small_area')
),

series_with_totals as (
    select * from series
    union all
    select * replace ('total' as sex) from series
    qualify count(*) over (partition by area, year) = 2
),

last_sexes as (
    select distinct area, year as last_year, sex from series_with_totals
),

period_years as (
    select area, first_year, last_year, sex, {{ each_of('first_year', 'last_year') }} as year
    from wanted_periods
    inner join last_sexes using (area, last_year)
),

members as (
    select
        area, first_year, last_year, sex, year, series_id, first_age,
        case
            when series_id is null then format('The period lacks the year {}.', year)
            when not has_deaths then format('There are no deaths by age for {}.', year)
            when not has_exposure then format('There is no population by age for {}.', year)
            when last_age is not null
                then format('The data for {} stops at age {}, with no open group.', year, last_age)
        end as problem
    from period_years
    left join series_with_totals using (area, year, sex)
)

select
    row_number() over (order by last_year, first_year, sex, area)::integer as pool_id,
    area, first_year, last_year, sex,
    coalesce(max(first_age), 0) as first_age,
    list(series_id order by series_id) as series_ids,
    arg_min(problem, (year, problem)) filter (where problem is not null) as problem
from members
group by area, first_year, last_year, sex
