-- Grain: one row per area and year.
with crossings as (
    select * from {{ ref('stg_move_crossings') }}
    union all
    select * from {{ ref('settlement_crossings') }}
),

with_rows as (
    select distinct area, year, true as has_rows from {{ input('migration') }}
),

measure_totals as (
    select * from {{ ref('measure_totals') }}
    where measure in ('immigrants', 'emigrants')
),

areas as (
    select * from {{ ref('stg_areas') }}
),

ancestors as (
    select * from {{ ref('area_ancestors') }}
),

break_notes as (
    select * from {{ ref('break_notes') }}
    where topic = 'migration'
),

move_years as (
    select distinct year from crossings
),

-- Below an area that is itself an end of moves, no row says nothing about the parts.
places_without_moves as (
    select area, year
    from ancestors
    semi join move_years using (year)
    where {{ setting('absent_rows') }} = 'zero'
    except
    select ancestors.area, ancestors.year
    from ancestors
    semi join crossings
        on ancestors.ancestor = crossings.area and ancestors.year = crossings.year
            and crossings.area in (origin, destination)
),

flows as (
    select area, year, direction, is_abroad, moves from crossings
    union all
    select area, year, 'inside' as direction, false as is_abroad, 0 as moves from places_without_moves
),

from_moves as (
    select
        area, year,
        {{ strict_sum("if(direction = 'in', moves, 0)") }} as moves_in,
        {{ strict_sum("if(direction = 'out', moves, 0)") }} as moves_out,
        {{ strict_sum("if(direction = 'in' and is_abroad, moves, 0)") }} as from_abroad,
        {{ strict_sum("if(direction = 'out' and is_abroad, moves, 0)") }} as to_abroad,
        {{ strict_sum("if(direction = 'inside', moves, 0)") }} as migration_volume
    from flows
    group by all
),

from_counts as (
    select
        area, year,
        bool_or(is_own) as is_own,
        max(total) filter (where measure = 'immigrants') as counted_in,
        max(total) filter (where measure = 'emigrants') as counted_out
    from measure_totals
    group by all
),

chosen as (
    select
        *,
        -- The zeros of `absent_rows` are an area's own too, but its moves say more.
        case
            when is_own and (has_rows or from_moves.area is null) then 'reported'
            when from_moves.area is not null then 'moves'
            else 'summed'
        end as method,
        -- The children's counts include the moves between them, which cancel only in the net.
        case method when 'reported' then counted_in when 'moves' then moves_in end as immigrants,
        case method when 'reported' then counted_out when 'moves' then moves_out end as emigrants
    from from_moves
    full outer join from_counts using (area, year)
    left join with_rows using (area, year)
)

select
    area, area_name, area_level, year, immigrants, emigrants,
    if(method = 'summed', counted_in - counted_out, immigrants - emigrants) as net_migration,
    immigrants + emigrants as gross_migration,
    migration_volume,
    if(method = 'moves', from_abroad, null) as immigrants_from_abroad,
    if(method = 'moves', to_abroad, null) as emigrants_to_abroad,
    method,
    break_note
from chosen
inner join areas using (area)
left join break_notes using (area, year)
