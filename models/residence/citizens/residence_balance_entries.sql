-- Grain: one row per component, area, year, sex and birth_year that enters the balance: the census, and events since.
-- Step 6, ours: with f of the year gone, f of each age have had a birthday, and 1 - f of the events are to come.
with census as (
    select
        area, year, sex, age, count,
        unnest([year - age, year - age - 1]) as birth_year,
        unnest([year_gone, 1 - year_gone]) as share
    from {{ ref('residence_counts') }}
    inner join {{ ref('residence_areas') }} using (area)
    where tabulation = 'census'
),

census_cohorts as (
    select area, year, sex, age, birth_year, count * share as count
    from census
    where share > 0
),

events_since as (
    select component, area, year, sex, birth_year, count * event_share as count
    from {{ ref('residence_events') }}
    inner join {{ ref('residence_years') }} using (area, year)
    where event_share > 0
)

select 'census' as component, area, year, sex, birth_year, {{ strict_sum('count') }} as count
from ({{ in_whole_persons('census_cohorts', ['area', 'sex', 'age'], 'birth_year') }})
group by all
union all
select * from ({{ in_whole_persons('events_since', ['year', 'sex', 'birth_year'], 'area', apart=['component']) }})
