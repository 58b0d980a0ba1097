-- Grain: one row per area, year, sex and cause: a total, or a block across chapters, that its parts do not fill.
with totals as (
    select * from {{ ref('stg_cause_totals') }}
),

cause_overlaps as (
    select * from {{ ref('stg_cause_overlaps') }}
),

ancestors as (
    select * from {{ ref('area_ancestors') }}
),

counted as (
    select * from totals
    where chapter is not null and not is_detail and not is_second_count
),

parts as (
    select area, year, sex, wider_cause as cause, {{ strict_sum('deaths') }} as deaths_of_parts
    from counted
    inner join cause_overlaps using (cause)
    where is_contained and not is_within_chapter
    group by all
),

itemised as (
    select distinct area, year, sex = 'total' as is_total from counted
),

-- A bare total is no cause of its own where the chapters stand under the other sex labels, or in the areas below.
itemised_elsewhere as (
    select area, year, not is_total as is_total from itemised
    union all
    select ancestor as area, year, unnest([true, false]) as is_total
    from itemised
    inner join ancestors using (area, year)
    where distance > 0
),

bare_totals as (
    select * from itemised_elsewhere
    except
    select * from itemised
),

remainders as (
    select
        area, year, sex, cause, sex = 'total' as is_total,
        deaths - if(parts.area is null, 0, deaths_of_parts) as deaths
    from totals
    left join parts using (area, year, sex, cause)
    where chapter is null and part_of is null and tangled_with is null
)

select area, year, sex, cause, deaths
from remainders
anti join bare_totals using (area, year, is_total)
where deaths > 1e-6
