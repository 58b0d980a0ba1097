-- Each cohort also starts a year as it ended the last. A parent may not, since its members can change.
with balances as (
    select
        *,
        population_start + births - deaths + moves_in - moves_out + immigrants - emigrants + floor_adjustment
            as balance,
        lag(population_end) over (partition by area, sex, birth_year order by year) as previous_end
    from {{ ref('usual_residence_balance') }}
)

select * from balances
where
    (coalesce(balance, population_end) is not null and not {{ is_close('population_end', 'balance') }})
    or (
        birth_year is not null and previous_end is not null
        and area in (select area from {{ ref('residence_areas') }})
        and not {{ is_close('population_start', 'previous_end') }}
    )
