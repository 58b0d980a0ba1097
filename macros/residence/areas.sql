{# For each area of `tops`, the areas of `given` that make it up: itself, or else the nearest ones below it.

   Both have `keys`, year among them. Where hierarchies cross, the way down follows the level that is best covered.
   Returns the keys, area, member and is_given, which is false where the way down ends at an area that is not given. #}
{% macro areas_making_up(tops, given, keys) -%}
    with recursive covered as (
        select distinct {{ keys }}, ancestor as area, true as is_covered
        from {{ given }}
        inner join {{ ref('area_ancestors') }} using (area, year)
    ),

    open_links as (
        select
            {{ keys }}, parent, area as child, level,
            avg(coalesce(is_covered, false)::integer) over (partition by {{ keys }}, parent, level) as coverage
        from (select distinct {{ keys }} from {{ given }})
        inner join {{ ref('area_links') }} using (year)
        left join covered using ({{ keys }}, area)
        anti join (select {{ keys }}, area as parent from {{ given }}) using ({{ keys }}, parent)
    ),

    ways_down as (
        select {{ keys }}, parent as member, child
        from open_links
        qualify rank() over (partition by {{ keys }}, parent order by coverage desc, level) = 1
    ),

    descent as (
        select {{ keys }}, area, area as member from {{ tops }}
        union
        select {{ keys }}, area, child as member
        from descent
        inner join ways_down using ({{ keys }}, member)
    )

    select {{ keys }}, area, member, coalesce(is_given, false) as is_given
    from descent
    anti join ways_down using ({{ keys }}, member)
    left join (select {{ keys }}, area as member, true as is_given from {{ given }}) using ({{ keys }}, member)
{%- endmacro %}

{# The rows of `relation`, once for each area that their own area is a member of, and named for that area. #}
{% macro for_all_areas(relation) -%}
    (
        select members.area, area_name, area_level, members.is_balanced, own.* exclude (area)
        from {{ relation }} as own
        inner join {{ ref('residence_members') }} as members on own.area = members.member and own.year = members.year
        inner join {{ ref('stg_areas') }} as named on members.area = named.area
    )
{%- endmacro %}
