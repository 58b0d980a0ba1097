-- Grain: one row per finding about the counts in the residence files.
with series as (
    select * from {{ ref('residence_series') }}
),

counts as (
    select tabulation, area, year, sex, {{ strict_sum('count') }} as total
    from {{ ref('residence_counts') }}
    group by all
),

sex_totals as (
    select
        'residence_sex_total_differs' as check_name, nullif(area, 'unknown') as area, year,
        sum(total) filter (where sex = 'total') as printed,
        {{ strict_sum("if(sex = 'total', 0, total)") }} as used,
        format(
            'residence/{} has a total of {}, but its sexes, which are used, add up to {}.',
            tabulation, {{ plain('printed') }}, {{ plain('used') }}
        ) as message
    from series
    group by tabulation, category, series.area, origin, year
    having bool_or(sex = 'total' and not is_counted) and abs(printed - used) > 1e-6
),

within_model as (
    select area, year from {{ ref('area_ancestors') }}
    where ancestor in (select area from {{ ref('residence_areas') }})
),

-- A parent's own rows are not used, since the model runs in the census's areas.
parent_rows as (
    select tabulation, area, year, {{ strict_sum('total') }} as printed
    from series
    anti join {{ ref('residence_area_map') }} using (tabulation, year, area)
    anti join within_model using (area, year)
    where is_counted and origin = ''
    group by all
),

parent_sums as (
    select tabulation, area, year, sum(total) as used
    from {{ for_all_areas('counts') }}
    group by all
),

parent_totals as (
    select
        'residence_parent_rows_differ' as check_name, area, year,
        format(
            'residence/{} has {} for this area, but its census areas, which are used, add up to {}.',
            tabulation, {{ plain('printed') }}, {{ plain('coalesce(used, 0)') }}
        ) as message
    from parent_rows
    left join parent_sums using (tabulation, area, year)
    where abs(printed - coalesce(used, 0)) > 1e-6
),

sexes as (
    select distinct sex from counts
    where tabulation != 'foreigner_events'
),

absent_series as (
    select
        'residence_rows_missing' as check_name, area, year, sex,
        format(
            'residence/{} has no rows for this area, year and sex. {}', tabulation,
            if(tabulation = 'census', 'Its citizens cannot be estimated.', 'They are counted as zero.')
        ) as message
    from {{ ref('residence_years') }}
    inner join {{ ref('residence_areas') }} using (area)
    inner join {{ ref('residence_coverage') }} using (year)
    cross join sexes
    anti join counts using (tabulation, area, year, sex)
    where
        (tabulation = 'census' and year = census_year)
        or (tabulation in ('births', 'deaths', 'foreigners') and {{ setting('absent_rows') }} = 'missing')
),

missing_counts as (
    select
        'residence_count_missing' as check_name, area, year, sex,
        format('residence/{} has counts marked missing. What needs them is not estimated.', tabulation) as message
    from counts
    where total is null
    union all
    select
        'residence_count_missing' as check_name, registered_area as area, null as year, null as sex,
        'residence/death_links has counts marked missing. ' || if(
            bool_or(usual_area = registered_area),
            'The deaths stay in this area.', 'The shares come from the other links.'
        ) as message
    from {{ input('residence_death_links') }}
    where count is null and exists (select 1 from counts)
    group by registered_area
),

coarse_ages as (
    select
        'residence_ages_estimated' as check_name,
        format(
            'residence/{} has {}. The ages of a model population stand in.',
            tabulation, if(bool_or(has_ages), 'age groups', 'no ages or birth years')
        ) as message
    from series
    where is_counted
    group by tabulation
    having bool_or(has_age_groups) or not bool_or(has_ages)
),

without_sexes as (
    select
        'residence_sexes_pooled' as check_name,
        format('residence/{} has no sexes, so what needs it is for both sexes together.', tabulation) as message
    from series
    where (select bool_or(others.sex in ('female', 'male')) from series as others)
    group by tabulation
    having not bool_or(sex in ('female', 'male'))
),

too_many_abroad as (
    select
        'residence_more_abroad_than_born' as check_name, area, year, sex,
        format(
            '{}, row {}: registered_abroad is {}, more than the count of {}. No births are left.',
            source_file, source_row, {{ plain('registered_abroad') }}, {{ plain('count') }}
        ) as message
    from {{ input('residence_births') }}
    where registered_abroad > count and exists (select 1 from counts)
)

select * exclude (printed, used) from sex_totals  -- noqa: AM07
union all by name
select * from parent_totals
union all by name
select * from absent_series
union all by name
select * from missing_counts
union all by name
select * from coarse_ages
union all by name
select * from without_sexes
union all by name
select * from too_many_abroad
