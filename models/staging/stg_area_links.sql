-- Grain: one row per area, parent and year in which both are valid. An area with no parent then has one row, with null.
with areas as (
    select * from {{ input('areas') }}
),

valid as (
    select distinct area, parent, level, year
    from areas
    inner join {{ ref('stg_years') }} on year between coalesce(valid_from, year) and coalesce(valid_to, year)
),

linked as (
    select distinct valid.area, parents.area as parent, valid.year, valid.level
    from valid
    left join valid as parents on valid.parent = parents.area and valid.year = parents.year
)

select * from linked
qualify parent is not null or count(*) over (partition by area, year) = 1
