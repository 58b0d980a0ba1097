-- Grain: one row per cell of any tabulation, so that unknown ages and sexes are spread in one place.
with stocks as (
    select area, given_date, date, kind, sex from {{ ref('stg_stock_sources') }}
    where left_out is null
)

select 'deaths' as tabulation, '' as category, * from {{ ref('stg_deaths') }}
union all by name
select
    'population' as tabulation, '' as category,
    area, year(date)::integer as year, date, kind, sex, age_kind, age_from, age_to, count
from (select * rename (date as given_date) from {{ input('population') }}) as cells
inner join stocks using (area, given_date, kind, sex)
union all by name
select 'births' as tabulation, '' as category, 'total' as age_kind, * from {{ ref('stg_births') }}
union all by name
select
    'infant_deaths' as tabulation, '' as category,
    area, year, sex, age_kind, days_from as age_from, days_to as age_to, count
from {{ input('infant_deaths') }}
union all by name
select tabulation, category, area, year, sex, age_kind, age_from, age_to, birth_year, count
from {{ ref('stg_yearbook_counts') }}
