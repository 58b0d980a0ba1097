-- Grain: one row per area, year, sex and age with deaths and both ends of the stock, under `exposure: lexis`.
-- Person-years in the two triangles, given when in the year each cohort was born, as in the HMD protocol.
{% set keys = ['area', 'year', 'sex'] %}
with stocks as (
    {{ close_at(ref('population_grid'), setting('table_age'), keys, ['population_start', 'population_end']) }}
),

deaths as (
    {{ close_at(ref('deaths_grid'), setting('table_age'), keys, ['deaths_lower', 'deaths_upper']) }}
),

deaths_by_sex as (
    {{ with_both_sexes('deaths', ['area', 'year', 'age'], ['deaths_lower', 'deaths_upper']) }}
),

timed as (
    select
        stocks.*, deaths_lower, deaths_upper,
        1 - coalesce(younger.mean_time, 1 / 2) as lower_time, coalesce(younger.time_variance, 1 / 12) as lower_variance,
        coalesce(older.mean_time, 1 / 2) as upper_time, coalesce(older.time_variance, 1 / 12) as upper_variance
    from stocks
    inner join deaths_by_sex using (area, year, sex, age)
    left join {{ ref('birth_timing') }} as younger
        on stocks.area = younger.area and stocks.year - stocks.age = younger.birth_year
    left join {{ ref('birth_timing') }} as older
        on stocks.area = older.area and stocks.year - stocks.age - 1 = older.birth_year
    where {{ setting('exposure') }} = 'lexis'
),

lived as (
    select
        area, year, sex, age,
        lower_time * population_end + (lower_time - lower_variance / lower_time) / 2 * deaths_lower
        + upper_time * population_start - (upper_time - upper_variance / upper_time) / 2 * deaths_upper as exposure
    from timed
)

-- More deaths than people, which inconsistent input can have, would make it negative.
select area, year, sex, age, greatest(exposure, 0) as exposure
from lived
where exposure is not null
