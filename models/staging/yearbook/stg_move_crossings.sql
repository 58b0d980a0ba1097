-- Grain: one row per year, reported origin and destination, area that holds an end, direction and is_abroad.
with routes as (
    select * from {{ ref('stg_move_routes') }}
),

nested as (
    select * from {{ ref('stg_nested_moves') }}
),

ancestors as (
    select * from {{ ref('area_ancestors') }}
),

links as (
    select * from {{ ref('area_links') }}
),

enclosures as (
    select area as place, year, ancestor as area from ancestors
    union
    select ancestors.area as place, ancestors.year, parent as area
    from ancestors
    inner join links on ancestors.ancestor = links.area and ancestors.year = links.year
    where is_derived
),

ends as (
    select routes.*, area, 'out' as direction
    from routes
    inner join enclosures on routes.year = enclosures.year and routes.from_place = enclosures.place
    union all
    select routes.*, area, 'in' as direction
    from routes
    inner join enclosures on routes.year = enclosures.year and routes.to_place = enclosures.place
),

crossings as (
    select
        year, origin, destination, from_place, to_place, share, moves, area,
        if(count(*) = 2, 'inside', min(direction)) as direction
    from ends
    group by year, origin, destination, from_place, to_place, share, moves, area
),

not_migration as (
    select distinct year, from_place, to_place, 0 as counted_share
    from crossings
    where direction = 'inside' and list_contains({{ setting('undivided_areas') }}, area)
),

-- An area that a wider pair reaches takes its count from that pair, and not again from the pairs inside it.
counted_already as (
    select nested.year, nested.origin, nested.destination, area
    from nested
    inner join crossings
        on nested.year = crossings.year and nested.wider_origin = crossings.origin
            and nested.wider_destination = crossings.destination
)

select
    year, origin, destination, area, direction,
    'abroad' in (from_place, to_place) as is_abroad,
    sum(coalesce(counted_share, share)) as share,
    {{ strict_sum('coalesce(counted_share, share * moves)') }} as moves,
    sum(share * moves) filter (where counted_share = 0) as moves_set_aside
from crossings
anti join counted_already using (year, origin, destination, area)
left join not_migration using (year, from_place, to_place)
group by all
