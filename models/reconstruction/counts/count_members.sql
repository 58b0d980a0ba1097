-- Grain: one row per tabulation, category, area, year, sex and own series that counts towards it. Events only.
with series as (
    select *, total is not null or has_ages as has_data from {{ ref('count_series') }}
    where tabulation != 'population'
),

-- Having data is judged by tabulation: a category that an area lacks is zero.
coverage as (
    select tabulation, area, year, list(distinct sex) as sexes, bool_or(has_data) as is_firm
    from series
    group by tabulation, area, year
),

categories as (
    select distinct tabulation, category from series
),

by_category as (
    select
        tabulation, category, area, year, is_firm, sexes,
        coalesce(list(series_id) filter (where sex = 'female'), []) as female,
        coalesce(list(series_id) filter (where sex = 'male'), []) as male,
        coalesce(list(series_id) filter (where sex = 'total'), []) as together
    from coverage
    inner join categories using (tabulation)
    left join series using (tabulation, category, area, year)
    group by all
),

own as (
    select
        tabulation, category, area, year, sex, is_firm,
        case
            when sex = 'total' then female || male || together
            when len(together) = 0 then if(sex = 'female', female, male)
        end as members
    from by_category
    cross join (values ('female'), ('male'), ('total')) as all_sexes (sex)
    where list_contains(sexes, sex) or list_contains(sexes, 'total') or len(sexes) = 2
),

resolved as (
    {{ sum_up('own', ['tabulation', 'category', 'sex']) }}
),

finest as (
    select * from resolved
    qualify sex != 'total' or count(*) over (partition by tabulation, category, area, year) = 1
)

select tabulation, category, area, year, sex, unnest(members) as series_id, is_own
from finest
