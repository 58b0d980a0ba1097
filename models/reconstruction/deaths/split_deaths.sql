-- Grain: one row per series and single age that comes from a group. A closed group gives squares, and an open one
-- without donors the drafts of its triangles.
with donors as (
    select * from {{ ref('donor_deaths') }}
),

donor_groups as (
    select distinct donors.series_id, {{ each_of('cells.age', 'cells.age_to') }} as age
    from (select distinct series_id, age_from from donors) as donors
    inner join {{ ref('death_cells') }} as cells on donors.series_id = cells.series_id and donors.age_from = cells.age
),

modelled as (
    select series_id, age, square, open_lower, open_upper, if(age = 0, infants.method, 'spline') as method
    from {{ ref('ungrouped_deaths') }}
    left join {{ ref('infant_shares') }} as infants using (series_id)
    anti join donor_groups using (series_id, age)
)

select series_id, age, 'square' as shape, deaths, 'donors' as method, lower_share from donors
union all
select series_id, age, 'square' as shape, square as deaths, method, null as lower_share from modelled
where square > 0
union all
select series_id, age, 'lower' as shape, open_lower as deaths, 'kannisto' as method, null as lower_share
from modelled
where open_lower > 0
union all
select series_id, age, 'upper' as shape, open_upper as deaths, 'kannisto' as method, null as lower_share
from modelled
where open_upper > 0
