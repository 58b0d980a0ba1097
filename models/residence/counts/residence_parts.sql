-- Grain: one row per tabulation, category, area, origin, year, sex and single age, in the model's areas and sexes.
-- No totals are left. Area, origin and sex may still be unknown, and the age null.
with area_map as (
    select * from {{ ref('residence_area_map') }}
),

origins as (
    select tabulation, year, area as origin, model_area as model_origin from area_map
),

series as (
    select *
    from {{ ref('residence_series') }}
    inner join area_map using (tabulation, year, area)
    inner join origins using (tabulation, year, origin)
    where is_counted
),

files as (
    select tabulation, bool_or(sex in ('female', 'male')) as has_sexes from series
    group by tabulation
),

-- One file without sexes puts the whole model on both sexes together, unless the balance does not read it.
sexes as (
    select
        tabulation,
        files.has_sexes and bool_and(files.has_sexes or tabulation = 'foreigner_events') over () as is_by_sex
    from files
),

-- What a printed total has over its parts belongs to the parts marked missing, or else to unknown age.
parts as (
    select
        tabulation, category, model_area, model_origin, year, sex, age_from, age_to,
        coalesce(count, if(remainder < 0, 0, remainder) / nullif(missing_parts, 0)) as count
    from {{ ref('residence_rows') }}
    inner join series using (tabulation, category, area, origin, year, sex)
    where
        (age_kind = 'known' and (count is not null or 'unknown' not in (area, origin, sex)))
        or (age_kind = 'unknown' and count is not null)
    union all by name
    select tabulation, category, model_area, model_origin, year, sex, remainder as count
    from series
    where remainder is not null and (missing_parts = 0 or remainder < 0)
    union all by name
    -- A series with nothing but an empty count is missing, not zero.
    select tabulation, category, model_area, model_origin, year, sex, null as count
    from series
    where not has_ages and total is null and 'unknown' not in (area, origin, sex)
),

single_ages as (
    select
        tabulation, category, model_area as area, model_origin as origin, year,
        case when not is_by_sex then 'total' when parts.sex = 'total' then 'unknown' else parts.sex end as sex,
        age,
        {{ strict_sum('count * coalesce(share, 1)') }} as count
    from parts
    inner join sexes using (tabulation)
    left join {{ ref('residence_age_shares') }} using (age_from, age_to)
    group by all
)

{{ in_whole_persons('single_ages', ['tabulation', 'category', 'year'], 'area, origin, sex, age') }}
