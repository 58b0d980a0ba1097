-- Grain: one row per area, year, sex, age and triangle that gets unrecorded deaths: half of a cohort's go to each.
with cells as (
    select * from {{ ref('unrecorded_cells') }}
    where deaths > 0 and birth_year <= year
),

registers as (
    select members.area, members.year, members.sex, members.is_own, max(series.first_age) as first_age
    from {{ ref('count_members') }} as members
    inner join {{ ref('count_series') }} as series using (series_id)
    where members.tabulation = 'deaths' and members.year in (select year from cells)
    group by all
    having bool_and(series.has_ages)
),

-- A summed area takes its descendants' cells as it takes their deaths.
sources as (
    select distinct registers.*, cells.area as source, cells.sex as source_sex
    from cells
    inner join {{ ref('area_ancestors') }} as ancestors using (area, year)
    inner join registers on ancestors.ancestor = registers.area and cells.year = registers.year
    where {{ counts_towards('cells.sex', 'registers.sex') }} and (ancestors.distance = 0 or not registers.is_own)
),

highest_sources as (
    select * from sources
    where not exists (
            select 1 from sources as higher
            inner join
                {{ ref('area_ancestors') }} as above
                on higher.source = above.ancestor and higher.year = above.year
            where higher.area = sources.area and higher.year = sources.year and higher.source_sex = sources.source_sex
                and above.area = sources.source and above.distance > 0
        )
)

select
    sources.area, sources.year, sources.sex,
    least(cells.year - cells.birth_year - is_upper::integer, {{ setting('grid_age') }}) as age, is_upper,
    sum(cells.deaths / if(cells.birth_year = cells.year, 1, 2)) as deaths
from highest_sources as sources
inner join cells on sources.source = cells.area and sources.year = cells.year and sources.source_sex = cells.sex
cross join (values (false), (true)) as triangles (is_upper)
where cells.year - cells.birth_year - is_upper::integer >= sources.first_age
group by 1, 2, 3, 4, 5
