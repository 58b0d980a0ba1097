-- Grain: one row per series, age and triangle of an open group: the Kannisto draft, weighted by cohort size.
with drafts as (
    select series_id, age, shape = 'upper' as is_upper, deaths, year - age - is_upper::integer as birth_year
    from {{ ref('split_deaths') }}
    inner join {{ ref('count_series') }} using (series_id)
    where method = 'kannisto'
),

weighted as (
    select series_id, age, is_upper, deaths, deaths * coalesce(relative_size, 1) as weight
    from drafts
    left join {{ ref('open_cohort_sizes') }} using (series_id, birth_year)
)

select
    series_id, age, is_upper,
    coalesce({{ ratio('weight * sum(deaths) over whole_group', 'sum(weight) over whole_group') }}, deaths) as deaths,
    'kannisto' as method
from weighted
window whole_group as (partition by series_id)
