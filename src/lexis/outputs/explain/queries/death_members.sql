-- The own series of deaths that count towards the cell, with their deaths at its ages.
with members as (
    select series_id, is_own
    from reconstruction.count_members
    where tabulation = 'deaths' and area = $area and year = $year and sex = $sex
),

triangles as (
    select series_id, age, deaths from reconstruction.closed_triangles
    union all
    select series_id, age, deaths from reconstruction.open_triangles
),

summed as (
    select series_id, sum(deaths) as count, count(deaths) < count(*) as is_missing
    from triangles
    semi join members using (series_id)
    where list_contains($ages, age)
    group by series_id
)

select series_id, is_own, area, area_name, sex, if(is_missing, null, coalesce(count, 0)) as count
from members
inner join reconstruction.count_series using (series_id)
inner join staging.stg_areas using (area)
left join summed using (series_id)
