-- The breaks of the area, of those above it and of all areas, in the years drawn on or at their end.
select area, year, series, note
from main.breaks
where year between $first_year and $last_year + 1 and (
    area is null or area = $area
    or area in (select ancestor from staging.area_ancestors where area = $area and year = $year)
)
order by year, series, area, note
