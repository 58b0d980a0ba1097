-- A missing move is missing at both of its ends.
select year, sex, birth_year, {{ strict_sum('moves_in') }} as arrivals, {{ strict_sum('moves_out') }} as departures
from {{ ref('usual_residence_internal_moves') }}
semi join {{ ref('residence_areas') }} using (area)
group by year, sex, birth_year
having coalesce(arrivals, departures) is not null and not {{ is_close('arrivals', 'departures') }}
