-- Grain: one row per area and year that starts on a changed territory, with no factors to bridge the change.
select distinct areas.area, breaks.year
from {{ input('breaks') }} as breaks
inner join {{ ref('stg_areas') }} as areas on coalesce(breaks.area, areas.area) = areas.area
where lower(breaks.series) = 'territory' and not exists (
        select 1 from {{ input('territory_factors') }} as factors
        where factors.area = areas.area and factors.year = breaks.year and factors.kind = 'population'
    )
