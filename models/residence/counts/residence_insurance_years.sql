-- Grain: one row per area, year, direction, sex and birth_year of the insurance file, and one for a total.
-- Step 5: a last year with only some months is divided by those months' share in the earlier years.
with insurance as (
    select *, coalesce(cohort_kind = 'total', false) as is_total from {{ input('residence_insurance') }}
),

-- Totals of some months only are no total of the year.
whole_totals as (
    select * from insurance
    window series as (partition by area, year, direction, sex)
    qualify not is_total or month is null
        or count(distinct month) filter (where is_total) over series = count(distinct month) over series
),

-- A row for the whole year is the total of the months beside it.
dated as (
    select
        *,
        bool_or(month is null) over (partition by area, year, direction, sex, birth_year, is_total) as has_whole_year,
        bool_or(is_total) over (partition by area, year, month, direction, sex) as has_total,
        year = max(year) over () as is_last_year
    from whole_totals
),

-- Cancellations are confirmed later than resumptions, so each direction has months of its own.
months as (
    select direction, year, month, is_last_year, coalesce(sum(count), 0) as count
    from dated
    where month > 0 and not (is_last_year and has_whole_year) and is_total = has_total
    group by all
),

last_months as (
    select direction, list(month) as months
    from months
    where is_last_year
    group by direction
    having count(*) < 12
),

-- An earlier year that lacks months itself, such as the file's first, would bias the share.
fullest_years as (
    select direction, year
    from months
    where not is_last_year
    group by direction, year
    qualify count(*) = max(count(*)) over (partition by direction)
),

earlier_shares as (
    select
        direction,
        {{ ratio('sum(count) filter (where list_contains(last_months.months, month))', 'sum(count)') }} as share
    from months
    inner join fullest_years using (direction, year)
    inner join last_months using (direction)
    group by direction
),

part_years as (
    select direction, coalesce(nullif(share, 0), len(months) / 12) as share
    from last_months
    left join earlier_shares using (direction)
),

years as (
    select
        area, year, direction, sex, birth_year, cohort_kind,
        is_last_year and not has_whole_year and share is not null as is_provisional,
        share,
        {{ strict_sum('count') }} as reported
    from dated
    left join part_years using (direction)
    where month is null or not has_whole_year
    group by all
)

select
    area, year, direction, sex, birth_year, cohort_kind, is_provisional, reported,
    if(is_provisional, reported / share, reported) as count
from years
