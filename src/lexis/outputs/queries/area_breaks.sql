-- One row per area, year and break that concerns it, with the topics of the figures that it affects.
create or replace temp view area_breaks as
select area, year, note, list(distinct topic order by topic) as topics
from (select area, year, topic, unnest(string_split(break_note, ' | ')) as note from yearbook.break_notes)
group by all
