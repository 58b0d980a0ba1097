-- Grain: one row per area, year, sex and age, from the first age covered to the open top of the grid.
-- population_end is on the year's own territory. floored_* is what was added to keep a stock from being negative.
with series as (
    select * from {{ ref('population_series') }}
),

own as not materialized (
    select * from {{ ref('own_population') }}
),

members as (
    select
        grid_id, members.own_id,
        bool_or(position = 'start') as gives_start, bool_or(position = 'mid') as gives_mid,
        bool_or(position = 'end') as gives_end
    from {{ ref('stock_members') }} as members
    inner join series using (area, year, sex)
    where by_age and series.own_id is null
    group by all
),

summed as (
    select
        grid_id, age,
        {% for position in ['start', 'mid', 'end'] %}
        {{ nan_as_null('sum(if(gives_' ~ position ~ ', ' ~ null_as_nan('at_' ~ position) ~ ', null))') }}
            as at_{{ position }},
        max(method_{{ position }}) filter (where gives_{{ position }}) as method_{{ position }},
        {% endfor %}
        coalesce(sum(floored_start) filter (where gives_start), 0) as floored_start,
        coalesce(sum(floored_end) filter (where gives_end), 0) as floored_end
    from members
    inner join own using (own_id)
    group by grid_id, age
),

cells as (
    -- An estimate for one sex gives way to a stock reported for both together, and the series then has no such stock.
    select
        series.*,
        own.* exclude (own_id) replace (
            if(start_method is null, null, at_start) as at_start,
            if(mid_year_method is null, null, at_mid) as at_mid,
            if(end_method is null, null, at_end) as at_end
        )
    from own
    inner join series using (own_id)
    union all by name
    select * from summed inner join series using (grid_id)
),

labelled as (
    select
        area, year, sex, age, at_start as population_start, at_mid as population_mid_year, at_end as population_end,
        floored_start, floored_end,
    {% for position, name in [('start', 'start'), ('mid', 'mid_year'), ('end', 'end')] %}
    case
        when {{ name }}_method is null then null
        when at_{{ position }} is null then 'missing'
        when {{ name }}_method = 'summed' then 'summed'
        else coalesce(method_{{ position }}, 'reported')
    end as {{ name }}_method{{ ',' if not loop.last }}
    {% endfor %}
    from cells
    where age >= first_age
)

select
    *,
    -- The row is named for the least direct of the stocks that its exposure rests on.
    coalesce(
        nullif(mid_year_method, 'mean_of_ends'), nullif(end_method, 'reported'), start_method, end_method
    ) as method
from labelled
