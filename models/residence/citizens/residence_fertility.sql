-- Grain: one row per area with women in children_ever_born, its own or those of all its children.
-- Completed fertility = sum of children x women / women with a known number of children.
with women as (
    select *, (select max(census_year) from {{ ref('residence_areas') }}) as year
    from {{ input('residence_children_ever_born') }}
    where children is not null
),

own as (
    select
        area, year, residence,
        {{ strict_sum('count') }} as women,
        {{ strict_sum('children * count') }} as children
    from women
    where year is not null
    group by all
),

residences as (
    select distinct year, residence from own
),

all_areas as (
    select area, year, residence from own
    union
    select parent as area, year, residence
    from {{ ref('area_links') }}
    inner join residences using (year)
),

members as (
    {{ areas_making_up('all_areas', 'own', 'residence, year') }}
),

summed as (
    select
        members.area, members.year, members.residence,
        {{ strict_sum('women') }} as women,
        {{ ratio(strict_sum('children'), 'sum(women)') }} as fertility
    from members
    left join own on member = own.area and members.residence = own.residence
    group by all
    having bool_and(is_given)
)

select
    area, year,
    any_value(women) filter (where residence = 'registered') as registered_women,
    any_value(women) filter (where residence = 'usual') as usual_women,
    any_value(fertility) filter (where residence = 'registered') as registered_fertility,
    any_value(fertility) filter (where residence = 'usual') as usual_fertility,
    usual_fertility - registered_fertility as fertility_gap
from summed
group by area, year
