-- A series that `absent_rows: zero` implies was never printed.
select series_id, counts.date, counts.kind, boundaries, printed_total, parts, known, filler, printed.is_complete
from reconstruction.count_series as counts
left join reconstruction.printed_series as printed using (series_id)
where series_id = $series_id
