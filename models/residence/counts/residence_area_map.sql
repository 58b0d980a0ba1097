-- Grain: one row per tabulation, year and area whose rows are used, with the model's area that they count towards.
-- Rows of finer areas are added up where the model's area has none. Rows of coarser areas are not used.
with named as (
    select * from {{ ref('residence_named_areas') }}
),

tabulation_years as (
    select distinct tabulation, year from {{ ref('residence_series') }}
    union
    select tabulation, year from named
),

model_areas as (
    select tabulation, year, area
    from tabulation_years
    cross join {{ ref('residence_areas') }}
),

members as (
    {{ areas_making_up('model_areas', 'named', 'tabulation, year') }}
)

select tabulation, year, member as area, min(members.area) as model_area
from members
where is_given
group by all
union all
select tabulation, year, unnest(['', 'unknown']) as area, unnest(['', 'unknown']) as model_area
from tabulation_years
