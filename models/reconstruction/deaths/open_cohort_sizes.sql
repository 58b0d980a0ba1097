-- Grain: one row per series and cohort in its open group: r(c) of the HMD protocol, the cohort's size against its
-- neighbours', as seen in its deaths at the five ages before the group's.
with series as (
    select series_id, area, year, sex from {{ ref('count_series') }}
    where tabulation = 'deaths' and has_ages and {{ setting('ungrouping') }} = 'spline'
),

open_groups as (
    select series_id, min(age) as open_age, bool_or(shape = 'upper') as starts_at_upper
    from {{ ref('death_cells') }}
    semi join series using (series_id)
    where age < age_to and age_to = 130
    group by series_id
),

wanted as (
    select area, sex, min(open_age) - 5 as first_age, max(open_age) - 1 as last_age
    from series
    inner join open_groups using (series_id)
    group by area, sex
),

frame as (
    select
        series_id, area, year, sex,
        {{ each_of('first_age', 'least(last_age, open_age - 1 + starts_at_upper::integer)') }} as age_at_end
    from series
    inner join wanted using (area, sex)
    left join open_groups using (series_id)
),

cohort_deaths as (
    select series_id, age + is_upper::integer as age_at_end, {{ strict_sum('deaths') }} as deaths, true as has_rows
    from {{ ref('closed_triangles') }}
    semi join series using (series_id)
    group by all
),

relative as (
    select
        area, sex, year - age_at_end as birth_year, age_at_end,
        {{ ratio('if(has_rows, deaths, 0)', 'avg(if(has_rows, deaths, 0)) over neighbours') }} as size
    from frame
    left join cohort_deaths using (series_id, age_at_end)
    window neighbours as (partition by area, sex, age_at_end order by year range between 2 preceding and 2 following)
)

select series_id, birth_year, avg(size) as relative_size
from series
inner join open_groups using (series_id)
inner join relative using (area, sex)
where age_at_end between open_age - 5 and open_age - 1 and birth_year between year - 131 and year - open_age
group by all
