-- Grain: one row per area and run of successive periods with large residuals. The message gives the worst of them.
with residuals as (
    select * from {{ ref('large_residuals') }}
),

contradicted as (
    select area, sex, year(date) as year from {{ ref('contradicted_stocks') }}
),

-- A wrong stock leaves a residual on each side, and has a finding of its own.
unexplained as (
    select * from residuals
    where not exists (
            select 1 from contradicted
            where contradicted.area = residuals.area and contradicted.sex = residuals.sex
                and contradicted.year between first_year - 1 and last_year + 1
        )
),

periods as (
    select
        area, first_year, last_year,
        first_year > lag(last_year) over (partition by area order by first_year, last_year) + 1 as starts_run
    from unexplained
    group by area, first_year, last_year
),

runs as (
    select *, count(*) filter (where starts_run) over (partition by area order by first_year, last_year) as run
    from periods
),

spans as (
    select area, run, count(*) as residual_count, min(first_year) as run_start, max(last_year) as run_end
    from unexplained
    inner join runs using (area, first_year, last_year)
    group by area, run
)

select
    'large_residual' as check_name, area, last_year as year, sex, last_year - birth_year as age,
    format(
        'In {} the {}{} {} by {:,.0f} (of {:,.0f}) more than births, deaths and known migration explain{}. '
        || 'Check the stocks at both ends. If they are right, add the migration or unrecorded_deaths, or a break.',
        {{ span_of_years('first_year', 'last_year') }},
        {{ people('sex') }}, coalesce(' born in ' || birth_year, ''),
        if(residual > 0, 'rise', 'fall'), abs(residual), stock,
        if(residual_count > 1, format(
            ', the worst of {} large residuals in {}', residual_count, {{ span_of_years('run_start', 'run_end') }}
        ), '')
    ) as message
from unexplained
inner join runs using (area, first_year, last_year)
inner join spans using (area, run)
qualify
    row_number() over (partition by area, run order by -round(strength, 6), first_year, sex, birth_year) = 1
