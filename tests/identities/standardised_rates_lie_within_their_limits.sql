-- A rate is finite and inside its interval, or else null with a reason. Without deaths there is no interval.
select *
from {{ ref('standardised_mortality') }}
where not coalesce(
    case
        when status = 'not_estimable' then coalesce(rate_per_100000, lower_95, upper_95) is null and reason is not null
        when deaths = 0 then rate_per_100000 = 0
        else 0 <= lower_95 and lower_95 <= rate_per_100000 and rate_per_100000 <= upper_95 and isfinite(upper_95)
    end and isfinite(coalesce(standardised_mortality_ratio, 0)),
    false
)
