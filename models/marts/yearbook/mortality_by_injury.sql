-- Grain: one row per area, year, sex and age group.
with cells as (
    select * from {{ ref('chapter_cells') }}
    where chapter = 'XIX'
),

areas as (
    select * from {{ ref('stg_areas') }}
),

break_notes as (
    select * from {{ ref('break_notes') }}
    where topic = 'causes'
)

select
    area, area_name, area_level, year, sex, chapter,
    {{ chapter_cell_columns() }},
    break_note
from cells
inner join areas using (area)
left join break_notes using (area, year)
