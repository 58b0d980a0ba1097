-- From the register where there is one, and from the census always.
with bridges as (
    select
        *,
        births_abroad + deaths_moved + internal_moves + moves_abroad + floor_adjustment + foreigners as effects,
        registered_population + census_difference + other_register_change + effects as from_register,
        census_citizens + registered_change + effects as from_census
    from {{ ref('usual_residence_bridge') }}
)

select * from bridges
where
    basic_model is not null
    and (
        (from_register is not null and not {{ is_close('basic_model', 'from_register') }})
        or (from_census is not null and not {{ is_close('basic_model', 'from_census') }})
        or not {{ is_close('extended_model', 'basic_model + unregistered_eu + irregular') }}
    )
