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
