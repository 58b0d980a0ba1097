-- Grain: one row per year, pair of ends, and wider pair that the file also gives (two regions and their districts).
with pairs as (
    select year, origin, destination from {{ ref('stg_move_pairs') }}
),

ancestors as (
    select * from {{ ref('area_ancestors') }}
),

ends as (
    select distinct year, unnest([origin, destination]) as place from pairs
),

enclosing_ends as (
    select year, place, place as wider_place from ends
    union all
    select ancestors.year, area as place, ancestor as wider_place
    from ancestors
    semi join ends on ancestors.year = ends.year and ancestors.ancestor = ends.place
    where distance > 0
),

candidates as (
    select
        pairs.year, origin, destination,
        origins.wider_place as wider_origin,
        destinations.wider_place as wider_destination
    from pairs
    inner join enclosing_ends as origins on pairs.year = origins.year and pairs.origin = origins.place
    inner join enclosing_ends as destinations
        on pairs.year = destinations.year and pairs.destination = destinations.place
    where origin != origins.wider_place or destination != destinations.wider_place
)

select candidates.*
from candidates
semi join pairs
    on candidates.year = pairs.year and candidates.wider_origin = pairs.origin
        and candidates.wider_destination = pairs.destination
