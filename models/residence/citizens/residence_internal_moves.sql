-- Grain: one row per direction, area, year, sex and age reached in the year.
-- Step 4: registered movers times the index. Ours: both directions are then scaled to the mean of their totals.
with indexed as (
    select
        direction, area, year, sex, age, is_missing,
        known_movers as registered,
        known_movers * coalesce(move_index, 1) as indexed
    from {{ ref('residence_movers') }}
    left join {{ ref('residence_move_indices') }} using (direction, area, sex, age)
    where tabulation = 'registered_moves'
),

totalled as (
    select
        *,
        sum(indexed) over (partition by year, sex, age) / 2 as mean_total,
        sum(indexed) over one_direction as indexed_total,
        sum(registered) over one_direction as registered_total
    from indexed
    window one_direction as (partition by year, sex, age, direction)
),

-- Where the indices leave nobody in one direction, the register says where those people go.
scaled as (
    select
        direction, area, year, sex, age, is_missing, registered,
        mean_total * case
            when indexed_total > 1e-9 then indexed / indexed_total
            when registered_total > 0 then registered / registered_total
            else 0
        end as count
    from totalled
),

drawn as (
    {{ in_whole_persons('scaled', ['year', 'sex', 'age'], 'area', apart=['direction']) }}
)

select
    direction, area, year, sex, age,
    if(is_missing, null, registered) as registered,
    if(is_missing, null, count) as count
from drawn
