select * from {{ ref('usual_residence_population') }}
where
    coalesce(basic_model, citizens + foreigners) is not null
    and not (
        {{ is_close('basic_model', 'citizens + foreigners') }}
        and {{ is_close('extended_model', 'basic_model + unregistered_eu + irregular') }}
    )
