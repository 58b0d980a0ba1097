with cells as (
    select series_id, sum(count) as in_cells from {{ ref('known_counts') }}
    group by series_id
)

select series_id, placed, in_cells
from {{ ref('count_series') }}
left join cells using (series_id)
where not {{ is_close('placed', 'coalesce(in_cells, 0)') }}
