-- Grain: cells of known age and sex, which add up to their series. An age without a row is zero, and null is missing.
with cells as (
    select * from {{ ref('aged_counts') }}
    union all
    select * from {{ ref('unknown_sex_counts') }}
)

select * from cells
where series_id in (
        select series_id from {{ ref('count_series') }}
        where has_ages
    )
