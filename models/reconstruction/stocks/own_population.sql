-- Grain: one row per own_id (an area's own stocks of one year and sex) and age.
with positions as (
    select own_id, area, year, sex, position, method from {{ ref('own_positions') }}
    where by_age
),

terms as (
    select
        own_id, terms.area, terms.year, terms.sex, position, terms.turn, stock_id, weight, stocks.year as stock_year,
        nullif(terms.method, 'reported') as method
    from {{ ref('stock_terms') }} as terms
    inner join positions using (area, year, sex, position)
    inner join {{ ref('reported_stocks') }} as stocks using (stock_id)
    where by_age
),

stock_cells as not materialized (
    select stock_id, age, count, is_reported_age from {{ ref('stock_cells') }}
),

scales as (
    select * from {{ ref('territory_scales') }}
),

reported as not materialized (
    select
        own_id, age, position, weight * count * coalesce(from_scale.scale, 1) / coalesce(to_scale.scale, 1) as count,
        case
            when method is not null then method
            when not is_reported_age then 'ungrouped'
            when coalesce(from_scale.scale, 1) != coalesce(to_scale.scale, 1) then 'territory_factor'
        end as method
    from terms
    inner join stock_cells as cells using (stock_id)
    left join scales as from_scale
        on terms.area = from_scale.area and terms.sex = from_scale.sex
            and terms.turn - 1 - cells.age = from_scale.birth_year and terms.stock_year = from_scale.year
    left join scales as to_scale
        on terms.area = to_scale.area and terms.sex = to_scale.sex
            and terms.turn - 1 - cells.age = to_scale.birth_year and terms.year = to_scale.year
),

estimated as (
    select own_id, age, position, count, stocks.method, floored
    from {{ ref('estimated_stocks') }} as stocks
    inner join positions using (area, year, sex, position)
),

extinct as (
    select own_id, age, position, count / coalesce(scale, 1) as count, stocks.method
    from (
        select *, year + (position = 'end')::integer as turn from positions
        where position != 'mid'
    ) as ends
    inner join {{ ref('extinct_stocks') }} as stocks using (area, sex, turn)
    left join scales using (area, sex, birth_year, year)
    where era = {{ era('ends.area', 'ends.year') }}
),

counted as not materialized (
    select * from reported
    union all by name
    select * from estimated
),

cells as not materialized (
    select * from counted
    anti join extinct using (own_id, age, position)
    union all by name
    select * from extinct
),

counts as (
    select
        own_id, age,
    {% for position in ['start', 'mid', 'end'] %}
    {{ nan_as_null("sum(if(position = '" ~ position ~ "', " ~ null_as_nan('count') ~ ", null))") }}
        as at_{{ position }}{{ ',' if not loop.last }}
    {% endfor %}
    from cells
    group by own_id, age
),

-- Most cells are as reported, and need no place in this aggregation.
estimates as (
    select
        own_id, age,
        {% for position in ['start', 'mid', 'end'] %}
        max(method) filter (where position = '{{ position }}') as method_{{ position }},
        {% endfor %}
        sum(floored) filter (where position = 'start') as floored_start,
        sum(floored) filter (where position = 'end') as floored_end
    from cells
    where method is not null
    group by own_id, age
),

means as (
    select own_id, true as is_mean from positions
    where method = 'mean_of_ends'
)

select
    own_id, age, at_start, method_start, at_end, method_end,
    if(is_mean, (at_start + at_end) / 2, at_mid) as at_mid,
    if(is_mean, 'mean_of_ends', method_mid) as method_mid,
    coalesce(floored_start, 0) as floored_start,
    coalesce(floored_end, 0) as floored_end
from counts
left join estimates using (own_id, age)
left join means using (own_id)
