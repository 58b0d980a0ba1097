-- One row per area, year and break that concerns it, with the topics of the figures that it affects.
-- They are the marts' break notes, and the changes of territory that the input gives as factors only.
create or replace temp view area_breaks as
with factor_years as (
    select distinct area, year from raw.territory_factors where kind = 'population' and factor != 1
),

lines as (
    select area, year, topic, unnest(string_split(break_note, ' | ')) as note from yearbook.break_notes
    union all
    select
        area, year, unnest(['vital', 'fertility', 'life_tables']),
        'territory: The area covered changes.'
    from factor_years
    where not exists (
        from main.breaks
        where lower(series) = 'territory' and breaks.year = factor_years.year
            and coalesce(breaks.area, factor_years.area) = factor_years.area
    )
)

select area, year, note, list(distinct topic order by topic) as topics from lines group by all
