-- The eight chapters with the highest standardised rates.
with chapters as (
    select chapter, max(chapter_name) as chapter_name from mortality_by_cause group by chapter
)

select
    pack, id, last_year as year, last_year - first_year + 1 as span, sex, chapter_name as name, covers_all_ages,
    round(rate_per_100000, 1) as value, round(lower_95, 1) as low, round(upper_95, 1) as high,
    status = 'unreliable' as is_unreliable,
    count(*) filter (where rate_per_100000 is null and deaths is distinct from 0) over one_table as without_rate
from standardised_mortality
inner join chapters using (chapter)
inner join shown using (area)
where last_year > ages_after
window one_table as (partition by id, last_year, sex)
qualify rate_per_100000 is not null
    and row_number() over (one_table order by rate_per_100000 desc nulls last, chapter) <= 8
order by pack, id, sex, last_year, rate_per_100000 desc, chapter
