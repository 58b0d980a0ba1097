{# The rows of `relation`; under the setting whole_persons, with `count` drawn as whole numbers.

   Systematic sampling: the counts that share `keys` are laid end to end, and a person stands at u, u + 1, u + 2, ...
   So each count keeps its expected value, and a whole total is kept exactly. u comes from the md5 of the seed and the
   keys, and stays clear of 0 and 1, where the last digits of a sum would matter. Counts that differ in `apart` are laid
   out separately but share u, so that equal totals stay equal. `order_by` must leave no ties. #}
{% macro in_whole_persons(relation, keys, order_by, apart=[]) -%}
    {%- set key = "concat_ws('|', " ~ setting('seed') ~ ", '" ~ relation ~ "', " ~ keys | join(', ') ~ ")" -%}
    {%- set u = "(('0x' || left(md5(" ~ key ~ "), 4))::integer + 0.5) / 65536" -%}
    select * from {{ relation }}
    where not {{ setting('whole_persons') }}
    union all
    select * exclude (reach) replace (floor(reach) - floor(reach - count) as count)
    from (
        select
            *,
            {{ u }} + sum(count) over (
                partition by {{ (keys + apart) | join(', ') }} order by {{ order_by }} rows unbounded preceding
            ) as reach
        from {{ relation }}
        where {{ setting('whole_persons') }}
    )
{%- endmacro %}

{# The cells of `relation`, with those whose `column` is `unknown` spread in proportion to the known.

   `peers` lists sets of keys, narrowest first: the first that holds anybody known gives the proportions. Failing all,
   `last_resort` does: a query of `unplaced` for cell, value and weight. A cell may come back in several rows. #}
{% macro spread_unknown(relation, column, peers, last_resort, unknown="'unknown'") -%}
    with unknowns as (
        select
            * exclude (count),
            concat_ws('|', '{{ column }}', tabulation, category, area, origin, year, sex, age) as cell,
            {{ strict_sum('count') }} as count
        from {{ relation }}
        where {{ column }} is not distinct from {{ unknown }}
        group by all
    ),

    unplaced_0 as (
        select * from unknowns
    ),
    {% for keys in peers %}
    weights_{{ loop.index }} as (
        select cell, known.value, known.weight
        from unplaced_{{ loop.index0 }}
        inner join (
            select {{ keys }}, {{ column }} as value, sum(count) as weight
            from {{ relation }}
            semi join unplaced_{{ loop.index0 }} using ({{ keys }})
            where {{ column }} is distinct from {{ unknown }}
            group by all
        ) as known using ({{ keys }})
        where known.weight > 1e-9
    ),

    unplaced{{ '' if loop.last else '_' ~ loop.index }} as (
        select * from unplaced_{{ loop.index0 }}
        anti join weights_{{ loop.index }} using (cell)
    ),
    {% endfor %}
    weights as (
        {%- for keys in peers %}
        select * from weights_{{ loop.index }}
        union all
        {%- endfor %}
        {{ last_resort }}
    ),

    shared_out as (
        select
            unknowns.* replace (value as {{ column }}, count * weight / sum(weight) over (partition by cell) as count)
        from unknowns
        inner join weights using (cell)
    )

    select * from {{ relation }}
    where {{ column }} is distinct from {{ unknown }}
    union all by name
    select * exclude (cell) from ({{ in_whole_persons('shared_out', ['cell'], column) }})
{%- endmacro %}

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

{# The total of one component in rows of (component, count): zero if it has no rows, null if a count is missing. #}
{% macro component_total(name) -%}
    {{ strict_sum("if(component = '" ~ name ~ "', count, 0)") }}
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

{% macro component_totals(names) -%}
    {%- for name in names %}{{ component_total(name) }} as {{ name }}{{ ', ' if not loop.last }}{% endfor -%}
{%- endmacro %}

{% macro strict_sums(columns) -%}
    {%- for column in columns %}{{ strict_sum(column) }} as {{ column }}{{ ', ' if not loop.last }}{% endfor -%}
{%- endmacro %}

{# Over the window by_age. An age that lacks one of its four neighbours is left as it is. #}
{% macro five_point_average(value) -%}
    coalesce(
        (
            17 * {{ value }}
            + 12 * (lag({{ value }}, 1) over by_age + lead({{ value }}, 1) over by_age)
            - 3 * (lag({{ value }}, 2) over by_age + lead({{ value }}, 2) over by_age)
        ) / 35,
        {{ value }}
    )
{%- endmacro %}
