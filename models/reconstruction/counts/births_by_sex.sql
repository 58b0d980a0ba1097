-- Grain: one row per area, year and sex with known live births. `total` stands beside the sexes.
with births as (
    select area, year, sex, total as births
    from {{ ref('event_totals') }}
    where tabulation = 'births' and total is not null
)

{{ with_both_sexes('births', ['area', 'year'], ['births']) }}
