-- Grain: one row per tabulation (census_moves or registered_moves), direction, area, year, sex and age.
-- Stayers count as zero, so that an area that nobody left differs from one that the file lacks.
with ends as (
    select
        tabulation, year, sex, age,
        unnest(['out', 'in']) as direction,
        unnest([origin, destination]) as area,
        if(origin = destination, 0, count) as movers
    from {{ ref('residence_imputed_moves') }}
)

select
    tabulation, direction, area, year, sex, age,
    coalesce(sum(movers), 0) as known_movers,
    bool_or(movers is null) as is_missing
from ends
group by all
