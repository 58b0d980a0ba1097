-- Grain: one row per year of the balance.
with part_years as (
    select year from {{ ref('residence_insurance_years') }}
    where is_provisional
),

years as (
    select distinct year, year in (select year from part_years) as is_provisional
    from {{ ref('residence_years') }}
),

ageless as (
    select tabulation from {{ ref('residence_series') }}
    group by tabulation
    having not bool_or(has_ages)
),

-- Events that one year lacks are lacking from every later stock too.
lacking as (
    select years.year, array_to_string(list_sort(list(distinct 'residence/' || tabulation)), ', ') as files
    from years
    inner join {{ ref('residence_gaps') }} as gaps
        on years.year = gaps.year or (years.year > gaps.year and tabulation != 'foreigners')
    group by years.year
)

select
    year, is_provisional,
    case
        when files is not null then 'Counted as zero, for want of rows in this or an earlier year: ' || files || '.'
        when exists (select 1 from ageless) then 'A file has no ages or birth years, so the ages are guesses.'
        when is_provisional then 'Provisional: moves abroad are scaled up from part of the year.'
    end as caution
from years
left join lacking using (year)
