{{ config(meta={'needs': ['deaths']}) }}
-- Years with a missing count have no total to compare.
with printed as (
    select *, bool_or(sex in ('female', 'male')) over (partition by area, year) as has_sexes
    from {{ ref('printed_series') }}
    where tabulation = 'deaths'
),

whole_years as (
    select area, year from {{ ref('event_totals') }}
    where tabulation = 'deaths'
    group by area, year
    having bool_and(has_ages and is_complete)
    except
    select area, year from printed
    where not is_complete and role != 'check'
),

amounts as (
    select area, year, coalesce(parts, total) as expected, 0 as in_mart
    from printed
    where if(has_sexes, sex != 'total', role = 'used')
    union all
    -- The printed series already hold what squares add to their triangles.
    select area, year, amount as expected, 0 as in_mart
    from {{ ref('adjustments') }}
    where tabulation = 'deaths' and step != 'square_less_triangles'
    union all
    select area, year, 0 as expected, deaths as in_mart from {{ ref('deaths_lexis') }}
)

select area, year, coalesce(sum(expected), 0) as expected_total, {{ strict_sum('in_mart') }} as mart_total
from amounts
semi join whole_years using (area, year)
group by area, year
having not {{ is_close('expected_total', 'mart_total') }}
