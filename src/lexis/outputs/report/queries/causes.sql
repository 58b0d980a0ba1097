-- The eight chapters with the highest standardised rates.
with chapters as (
    select chapter, max(chapter_name) as chapter_name from mortality_by_cause group by chapter
)

select
    pack, id, last_year as year, last_year - first_year + 1 as span, sex, chapter_name as name, covers_all_ages,
    round(rate_per_100000, 1) as value, round(lower_95, 1) as low, round(upper_95, 1) as high,
    status = 'unreliable' as is_unreliable
from standardised_mortality
inner join chapters using (chapter)
inner join shown using (area)
where last_year > ages_after and rate_per_100000 is not null
qualify row_number() over (partition by id, last_year, sex order by rate_per_100000 desc, chapter) <= 8
order by pack, id, sex, last_year, rate_per_100000 desc, chapter
