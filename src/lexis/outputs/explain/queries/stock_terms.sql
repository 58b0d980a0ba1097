-- The reported stocks behind one position in the year, and what bringing them to the year's territory changes.
with terms as (
    select stock_id, weight, terms.turn, stocks.year as stock_year, date, kind
    from reconstruction.stock_terms as terms
    inner join reconstruction.reported_stocks as stocks using (stock_id)
    where by_age and terms.area = $area and terms.year = $year and terms.sex = $sex and position = $position
),

scales as (
    select * from reconstruction.territory_scales where area = $area and sex = $sex
),

cells as (
    select stock_id, age, count from reconstruction.stock_cells where area = $area and list_contains($ages, age)
)

select
    stock_id, weight, date, kind,
    coalesce(sum(weight * count * (coalesce(old.scale, 1) / coalesce(new.scale, 1) - 1)), 0) as territory_change
from terms
left join cells using (stock_id)
left join scales as old on turn - 1 - age = old.birth_year and stock_year = old.year
left join scales as new on turn - 1 - age = new.birth_year and new.year = $year
group by all
order by date
