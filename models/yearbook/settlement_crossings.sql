-- Grain: one row per year, reported origin and destination, urban or rural area, direction and is_abroad.
with ancestors as (
    select * from {{ ref('area_ancestors') }}
),

links as (
    select * from {{ ref('area_links') }}
    where is_derived
),

enclosures as (
    select distinct ancestors.area as place, ancestors.year, parent as area
    from ancestors
    inner join links on ancestors.ancestor = links.area and ancestors.year = links.year
),

crossed as (
    {{ move_crossings('enclosures') }}
)

select * from crossed
