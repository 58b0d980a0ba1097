-- Grain: one row per cell of known age, with unknown age spread and unknown sex not yet.
select
    series.series_id, cells.age_from, cells.age_to, cells.shape, cells.birth_year,
    coalesce(cells.count, series.filler) * series.factor as count
from {{ ref('stg_counts') }} as cells
inner join {{ ref('printed_series') }} as series
    on cells.tabulation = series.tabulation and cells.category = series.category and cells.area = series.area
        and cells.year = series.year and cells.sex = series.sex and cells.date is not distinct from series.date
where cells.age_kind = 'known' and series.has_ages and series.role != 'check'
