-- Grain: one row per area, year and age group of women.
with cells as (
    select * from {{ ref('fertility_cells') }}
),

areas as (
    select * from {{ ref('stg_areas') }}
),

break_notes as (
    select * from {{ ref('break_notes') }}
    where topic = 'fertility'
),

assigned as (
    select *, max(age) filter (where is_group_start) over (partition by area, year order by age) as first_age
    from cells
),

-- No input group starts or ends inside these, so each rate is the same at all their ages.
age_groups as (
    select
        area, year, first_age,
        count(*)::integer as age_width,
        {{ strict_sum('exposure') }} as exposure,
        max(fertility_rate) as fertility_rate,
        max(abortion_rate) as abortion_rate,
        max(induced_abortion_rate) as induced_abortion_rate,
        max(fertility_rate + stillbirth_rate + abortion_rate) as pregnancy_rate
    from assigned
    group by area, year, first_age
)

select
    area, area_name, area_level, year,
    first_age as age,
    age_width, exposure,
    fertility_rate * exposure as births,
    fertility_rate, abortion_rate, induced_abortion_rate, pregnancy_rate, break_note
from age_groups
inner join areas using (area)
left join break_notes using (area, year)
