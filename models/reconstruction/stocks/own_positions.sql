-- Grain: one row per area, year, sex and position that the area can fill from its own stocks, by age or as a total.
-- own_id is the same for the three positions of a year.
with given as (
    select
        by_age, terms.area, terms.year, terms.sex, position, method,
        max(first_age) as first_age, min(last_age) as last_age, bit_and(boundaries) as boundaries,
        sum(weight * total) as total, bool_and(has_ages and is_complete) as has_all_ages,
        bool_and(method = 'reported' and stocks.year = terms.year) as is_own_date
    from {{ ref('stock_terms') }} as terms
    inner join {{ ref('reported_stocks') }} as stocks using (stock_id)
    group by all
    union all by name
    select true as by_age, area, year, sex, position, method, first_age, boundaries, true as has_all_ages
    from {{ ref('estimated_positions') }}
),

means as (
    select
        by_age, area, year, sex, 'mid' as position, 'mean_of_ends' as method,
        max(first_age) as first_age, min(last_age) as last_age, bit_and(boundaries) as boundaries,
        avg(total) as total, bool_and(has_all_ages) as has_all_ages, bool_and(method = 'reported') as is_firm
    from given
    group by by_age, area, year, sex
    having list_sort(list(position)) = ['end', 'start']
)

select dense_rank() over (order by area, year, sex)::integer as own_id, *
from (
    select *, method = 'reported' as is_firm from given
    union all by name
    select * from means
) as positions
