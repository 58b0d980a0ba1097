-- Grain: one row per year, reported origin and destination, area that holds an end, direction and is_abroad.
with enclosures as (
    select area as place, year, ancestor as area from {{ ref('area_ancestors') }}
),

crossed as (
    {{ move_crossings('enclosures') }}
)

select * from crossed
