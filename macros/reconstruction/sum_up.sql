{# Decides what each area's figure is made of, from the lowest level to the highest.

   `own` has the keys, area, year, members (a list of ids) and is_firm. A firm row is used as it is, and one with null
   members says that the area has no such figure. Any other area takes the members of its children of one level, if all
   of them have some, and failing that its own. Of several complete levels the finest wins, because a level with few
   children may cover only a part of the parent.

   Returns the keys, area, year, members and is_own. #}
{% macro sum_up(own, keys) -%}
    {%- set by = keys | join(', ') -%}
    with recursive climbed as (
        select 0 as step, {{ by }}, area, year, members, is_firm, true as is_own from {{ own }}
        union all
        select step + 1, {{ by }}, area, year, members, is_firm, is_own
        from (
            select *, 0 as siblings, '' as level from climbed
            union all by name
            select
                step, {{ by }}, parent as area, year, siblings, level,
                flatten(list(members)) as members, false as is_firm, false as is_own
            from climbed
            inner join {{ ref('area_links') }} using (area, year)
            group by step, {{ by }}, parent, year, siblings, level
            having count(members) = siblings
        ) as candidates
        where step < (select coalesce(max(height), 0) from {{ ref('area_links') }})
        qualify row_number() over (partition by {{ by }}, area, year order by is_firm desc, siblings desc, level) = 1
    )

    select {{ by }}, area, year, members, is_own
    from climbed
    where members is not null and step = (select coalesce(max(height), 0) from {{ ref('area_links') }})
{%- endmacro %}
