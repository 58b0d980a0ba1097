-- The areas, with the top of the hierarchy first.
select area, any_value(area_name) as area_name
from main.areas
group by area
order by count(parent) > 0, area
