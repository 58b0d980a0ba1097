-- Grain: one row per area and year.
with ancestors as (
    select * from {{ ref('area_ancestors') }}
),

links as (
    select * from {{ ref('area_links') }}
),

tops as (
    select area, year, ancestor as top_area, count(*) over (partition by ancestor, year) as areas_below
    from ancestors
    where is_top
),

-- Urban and rural, or a grouping of towns, have no parent. They belong to the country that their members do.
members as (
    select ancestor as area, year, area as member from ancestors
    union all
    select parent as area, year, area as member from links
    where is_derived
)

select members.area, members.year, arg_min(top_area, (-areas_below, top_area)) as reference_area
from members
inner join tops on members.member = tops.area and members.year = tops.year
group by all
