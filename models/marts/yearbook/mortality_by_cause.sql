-- Grain: one row per area, year, sex, chapter and age group.
with cells as (
    select * from {{ ref('chapter_cells') }}
    where chapter != 'XIX'
),

chapters as (
    select * from {{ ref('icd10_chapters') }}
),

areas as (
    select * from {{ ref('stg_areas') }}
),

break_notes as (
    select * from {{ ref('break_notes') }}
    where topic = 'causes'
)

select
    area, area_name, area_level, year, sex, chapter, chapter_number,
    coalesce(chapter_name, 'Cause not given, or in no single chapter') as chapter_name,
    {{ chapter_cell_columns() }},
    break_note
from cells
inner join areas using (area)
left join chapters using (chapter)
left join break_notes using (area, year)
