-- Grain: one row per registered area and usual area.
-- Step 2: p(a, b) = links(a, b) / links(a).
with area_map as (
    select * from {{ ref('residence_area_map') }}
    where tabulation = 'death_links' and area != 'unknown'
),

links as (
    select
        registered.model_area as registered_area, usual.model_area as usual_area,
        sum(count) as links,
        bool_or(count is null and registered.area = usual.area) as lacks_stayers
    from {{ input('residence_death_links') }} as death_links
    inner join area_map as registered on death_links.registered_area = registered.area
    inner join area_map as usual on death_links.usual_area = usual.area
    group by all
),

-- Most die where they are registered. Without that count the other links would take all of the area's deaths.
usable as (
    select * from links
    qualify not bool_or(lacks_stayers) over (partition by registered_area)
)

select registered_area, usual_area, links, links / sum(links) over (partition by registered_area) as share
from usable
where links > 0
