-- Grain: one row per area, year, sex and age, from the first age covered to the open top of the grid.
with totals as (
    select
        row_number() over (order by area, year, sex)::integer as grid_id,
        area, year, sex, is_own, has_triangles, first_age, boundaries, {{ last_boundary('boundaries') }} as open_age
    from {{ ref('event_totals') }}
    where tabulation = 'deaths' and has_ages
),

members as (
    select grid_id, series_id
    from {{ ref('count_members') }}
    inner join totals using (area, year, sex)
    where tabulation = 'deaths'
),

own_triangles as (
    select * from {{ ref('closed_triangles') }}
    union all
    select * from {{ ref('open_triangles') }}
),

triangles as (
    select grid_id, least(age, {{ setting('grid_age') }}) as age, is_upper, deaths, method
    from own_triangles
    inner join members using (series_id)
    union all
    select grid_id, age, is_upper, deaths, 'unrecorded_added' as method
    from {{ ref('added_deaths') }}
    inner join totals using (area, year, sex)
),

-- Where rows of several methods meet, an estimate outweighs `reported`, and unrecorded deaths outweigh the rest.
paired as (
    select
        grid_id, age,
    {% for name, rows in [('lower', 'not is_upper'), ('upper', 'is_upper')] %}
    sum(deaths) filter (where {{ rows }}) as {{ name }}_sum,
    bool_or(deaths is null and {{ rows }}) as {{ name }}_is_missing,
    arg_max(method, (method = 'unrecorded_added', method != 'reported', method))
    filter (where {{ rows }}) as {{ name }}_origin{{ ',' if not loop.last }}
    {% endfor %}
    from triangles
    group by grid_id, age
),

filled as (
    select
        area, year, sex, age,
        case
            when age >= open_age and open_age < 127 then 'kannisto'
            when age < open_age and not {{ is_single_age('boundaries', 'age') }} then 'spline'
            when has_triangles then 'reported'
            else 'wilmoth'
        end as method_of_zero,
    {% for name in ['lower', 'upper'] %}
    if({{ name }}_is_missing, null, coalesce({{ name }}_sum, 0)) as deaths_{{ name }},
    case
        when {{ name }}_is_missing then 'missing'
        when is_own then coalesce({{ name }}_origin, method_of_zero)
        else 'summed'
    end as method_{{ name }}{{ ',' if not loop.last }}
    {% endfor %}
    from (select *, {{ each_of('first_age', setting('grid_age')) }} as age from totals) as frame
    left join paired using (grid_id, age)
)

select
    area, year, sex, age, deaths_lower, deaths_upper, method_lower, method_upper,
    if(method_lower = 'reported', method_upper, method_lower) as method
from filled
