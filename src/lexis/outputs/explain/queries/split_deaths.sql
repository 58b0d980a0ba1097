-- What the single ages of a group hold once it is split.
with triangles as (
    select series_id, age, deaths, method from reconstruction.closed_triangles
    union all
    select series_id, age, deaths, method from reconstruction.open_triangles
)

select age, method, sum(deaths) as count
from triangles
where series_id = $series_id and age between $first_age and $last_age
group by age, method
order by age, method
