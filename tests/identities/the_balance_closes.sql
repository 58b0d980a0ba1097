{{ config(meta={'needs': [['deaths'], ['population']]}) }}
-- A row with a missing stock, count of births or count of deaths has no residual, and nothing to close.
select * from {{ ref('population_balance') }}
where population_start + births + deaths + population_end is not null and not {{ is_close(
    'population_end + deaths + emigrants', 'population_start + births + immigrants + residual + floor_adjustment'
) }}
