-- Grain: one row per area, year, sex and end of the year (start or end) whose stock is estimated along cohorts.
with sides as (
    select
        interval_id, area, sex, era, method, first_age, open_age, boundaries, turn, position,
        turn - (position = 'end')::integer as year
    from (select *, unnest(gaps) as turn from {{ ref('stock_intervals') }}) as turns
    cross join (values ('start'), ('end')) as ends (position)
)

select sides.* exclude (era)
from sides
inner join {{ ref('stg_areas') }} using (area)
where era = {{ era('sides.area', 'sides.year') }}
    and year between coalesce(valid_from, year) and coalesce(valid_to, year)
qualify row_number() over (partition by area, year, sex, position order by interval_id) = 1
