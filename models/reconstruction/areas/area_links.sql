-- Grain: one row per area, parent and year. siblings counts the parent's children of that level, and height the
-- steps from the parent down to its furthest descendant.
with heights as (
    select ancestor as parent, year, max(longest_distance) as height from {{ ref('area_ancestors') }}
    group by all
),

given as (
    select area, parent, year, level, false as is_derived, height
    from {{ ref('stg_area_links') }}
    inner join heights using (parent, year)
),

-- One municipality of unknown size would leave both sums short, so such a year has neither.
derived as (
    select types.area, settlement_type as parent, types.year, level, true as is_derived, height + 1 as height
    from {{ ref('settlement_types') }} as types
    inner join heights on types.area = heights.parent and types.year = heights.year
    qualify bool_and(settlement_type is not null) over (partition by types.year)
),

links as (
    select * from given
    union all
    select * from derived
)

select *, count(*) over (partition by parent, year, level) as siblings
from links
