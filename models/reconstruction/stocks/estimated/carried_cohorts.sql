-- Grain: one row per interval, cohort and turn of the year, on the area's last territory: the stock before any floor,
-- and the residual of the year just ended. An interval that takes rates from the one before it (step 8) waits for it.
with recursive changes as (
    select * from {{ ref('cohort_changes') }}
),

without_rates as (
    select *, 0::double as growth from changes
    where rates_interval_id is null
),

carried as (
    ({{ carry_cohorts('without_rates') }})
    union all
    (
        with previous_rates as (
            select interval_id as rates_interval_id, age, avg(residual / previous_stock) as rate
            from (
                select * from carried qualify turn > max(turn) over (partition by interval_id) - 3
            ) as last_three_years
            where previous_stock > 0
            group by all
        ),

        -- No cohort can lose more than all of itself. Nor may it more than double, as at a rate from a tiny stock.
        with_rates as (
            select changes.*, least(greatest(coalesce(previous_rate * rate, 0), -0.99), 1) as growth
            from changes
            left join previous_rates using (rates_interval_id, age)
            where rates_interval_id in (select interval_id from carried)
        )

        select * from ({{ carry_cohorts('with_rates') }}) as next_intervals
    )
)

select * from carried
