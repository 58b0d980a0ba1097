-- Grain: the deaths of own series by age and triangle, without zeros and without what an open group holds.
-- Rows of one triangle add up, and null is missing.
with cells as (
    select * from {{ ref('death_cells') }}
),

squares as (
    select series_id, age, deaths, method, coalesce(given_share, wilmoth_share) as lower_share
    from {{ ref('wilmoth_shares') }}
),

missing as (
    select series_id, age as age_from, shape, {{ each_of('age', 'age_to') }} as age from cells
    where deaths is null
),

triangles as (
    select is_upper from (values (false), (true)) as both_triangles (is_upper)
)

select series_id, age, shape = 'upper' as is_upper, deaths, method
from cells
where age = age_to and shape != 'square' and deaths is not null
union all
select series_id, age, is_upper, deaths * if(is_upper, 1 - lower_share, lower_share) as deaths, method
from squares
cross join triangles
union all
select series_id, age, is_upper, null as deaths, 'missing' as method
from missing
inner join triangles on shape = 'square' or age > age_from or is_upper = (shape = 'upper')
