{# A query that says which moves go in, go out or stay inside each area. `enclosures` has a row for each place, year
   and area that holds the place. #}
{% macro move_crossings(enclosures) -%}
    with ends as (
        select routes.*, area, 'out' as direction
        from {{ ref('stg_move_routes') }} as routes
        inner join {{ enclosures }} as holders on routes.year = holders.year and routes.from_place = holders.place
        union all
        select routes.*, area, 'in' as direction
        from {{ ref('stg_move_routes') }} as routes
        inner join {{ enclosures }} as holders on routes.year = holders.year and routes.to_place = holders.place
    ),

    crossings as (
        select * exclude (direction), if(count(*) = 2, 'inside', min(direction)) as direction
        from ends
        group by all
    ),

    -- An area that a wider pair reaches takes its count from that pair, and not again from the pairs inside it.
    counted_already as (
        select nested.year, nested.origin, nested.destination, area
        from {{ ref('stg_nested_moves') }} as nested
        inner join crossings
            on nested.year = crossings.year and nested.wider_origin = crossings.origin
                and nested.wider_destination = crossings.destination
    )

    select
        year, origin, destination, area, direction,
        'abroad' in (from_place, to_place) as is_abroad,
        sum(if(undivided_area is null, share, 0)) as share,
        {{ strict_sum('if(undivided_area is null, share * moves, 0)') }} as moves
    from crossings
    anti join counted_already using (year, origin, destination, area)
    group by all
{%- endmacro %}
