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
