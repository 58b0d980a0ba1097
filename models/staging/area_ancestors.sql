-- Grain: one row per area, year and ancestor, the area itself included. Urban and rural are nobody's ancestors.
with recursive links as (
    select * from {{ ref('stg_area_links') }}
),

paths as (
    select area, year, area as ancestor, 0 as distance from links
    union
    select paths.area, paths.year, links.parent as ancestor, paths.distance + 1 as distance
    from paths
    inner join links on paths.ancestor = links.area and paths.year = links.year
    where links.parent is not null
),

tops as (
    select area as ancestor, year, true as is_top from links
    where parent is null
)

select
    area, year, ancestor, min(distance) as distance, max(distance) as longest_distance,
    coalesce(is_top, false) as is_top
from paths
left join tops using (ancestor, year)
group by all
