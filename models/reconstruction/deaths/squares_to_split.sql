-- Grain: the squares of deaths that are not zero, with what step 3 needs to split each into its triangles.
with squares as (
    select series_id, age, deaths, 'wilmoth' as method
    from {{ ref('death_cells') }}
    where age = age_to and shape = 'square' and deaths is not null
    union all by name
    select * exclude (shape) from {{ ref('split_deaths') }}
    where shape = 'square'
),

cohorts as (
    select
        area, year as birth_year, sex, {{ ratio('births', 'births + previous_births') }} as cohort_share
    from {{ ref('birth_cohorts') }}
),

-- Births and infant mortality are those of `basis`: both sexes where the setting pools them, or nothing else is known.
series as (
    select
        series_id, area, year, sex, placed,
        case
            when not exists (
                    select 1 from cohorts
                    where cohorts.area = counts.area and cohorts.sex = 'total'
                ) then sex
            when {{ setting('triangle_split_sexes') }} = 'pooled' then 'total'
            when exists (
                    select 1 from cohorts
                    where cohorts.area = counts.area and cohorts.sex = counts.sex
                ) then sex
            else 'total'
        end as basis
    from {{ ref('count_series') }} as counts
    where series_id in (select series_id from squares)
),

levels as (
    select
        series.series_id,
        arg_min(infants.infant_mortality, (
            ancestors.distance, not infants.has_births,
            infants.sex != if({{ setting('triangle_split_sexes') }} = 'pooled', 'total', series.sex), ancestors.ancestor
        )) as infant_mortality
    from series
    inner join {{ ref('area_ancestors') }} as ancestors using (area, year)
    inner join {{ ref('infant_mortality') }} as infants
        on ancestors.ancestor = infants.area and series.year = infants.year and infants.sex in (series.sex, 'total')
    group by series.series_id
),

described as (
    select
        squares.*, series.year, series.sex, coalesce(cohorts.cohort_share, 0.5) as cohort_share,
        -- With no births and no stocks, the infants' share of all deaths is their mortality in a stationary population.
        coalesce(levels.infant_mortality, if(squares.age = 0, squares.deaths / placed, null)) as infant_mortality,
        -- Mazouch's equations 43 and 44: the lower triangle's share between cohorts of equal size.
        case
            when not coalesce(series.year between cohort_size_split_first_year and cohort_size_split_last_year, false)
                then null
            when squares.age = 0 then 0.7
            when squares.age = 1 and series.sex = 'male' then 0.6
        end as even_share
    from squares
    inner join series using (series_id)
    left join levels using (series_id)
    left join cohorts
        on series.area = cohorts.area and series.year - squares.age = cohorts.birth_year and series.basis = cohorts.sex
    cross join {{ input('settings') }}
)

select
    series_id, age, year, deaths, cohort_share, infant_mortality,
    case sex when 'female' then 0 when 'male' then 1 else 0.5 end::double as male_share,
    case
        when method != 'wilmoth' then method
        when even_share is not null then 'cohort_size'
        when infant_mortality is null then 'halved'
        else method
    end as method,
    coalesce(
        lower_share,
        even_share * cohort_share / (even_share * cohort_share + (1 - even_share) * (1 - cohort_share)),
        if(infant_mortality is null, 0.5, null)
    ) as given_share
from described
