-- Grain: one row per cell of deaths, such that the cells of known age add up.
with deaths as (
    select * from {{ input('deaths') }}
),

mixed as (
    select *, age as age_from, age as age_to from {{ ref('stg_mixed_squares') }}
)

select area, year, sex, age_kind, age_from, age_to, shape, birth_year, count
from deaths
anti join mixed using (area, year, sex, age_from, age_to)
where shape != 'year_cohort'
union all by name
-- Half to each of the cell's two triangles; the newborn have only one.
select
    area, year, sex, age_kind, shape, birth_year, count / (1 + age_to - age_from) as count,
    {{ each_of('age_from', 'age_to') }} as age_from,
    {{ each_of('age_from', 'age_to') }} as age_to
from deaths
where shape = 'year_cohort'
union all by name
select
    area, year, sex, 'known' as age_kind, age_from, age_to, shape,
    case shape when 'lower' then year - age when 'upper' then year - age - 1 end as birth_year,
    deaths * case shape when 'lower' then lower_share when 'upper' then 1 - lower_share else 1 end as count
from mixed
inner join (values ('lower'), ('upper'), ('square')) as shapes (shape) on (shape = 'square') = (lower_share is null)
