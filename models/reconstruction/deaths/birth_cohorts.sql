-- Grain: one row per area, year and sex with known births, beside the year before's on the same territory.
with births as (
    select * from {{ ref('births_by_sex') }}
),

factors as (
    select * from {{ input('territory_factors') }}
    where kind = 'births'
)

select
    births.area, births.year, births.sex, births.births,
    previous.births * coalesce(avg(factors.factor), 1) as previous_births
from births
left join births as previous
    on births.area = previous.area and births.year = previous.year + 1 and births.sex = previous.sex
left join factors
    on births.area = factors.area and births.year = factors.year
        and {{ sexes_overlap('births.sex', 'factors.sex') }}
group by births.area, births.year, births.sex, births.births, previous.births
