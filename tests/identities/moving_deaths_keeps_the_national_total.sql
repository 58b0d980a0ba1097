-- A missing count spoils the totals of its cohort alone.
select year, sex, birth_year, {{ strict_sum('registered_deaths') }} as registered, {{ strict_sum('deaths') }} as usual
from {{ ref('usual_residence_deaths') }}
semi join {{ ref('residence_areas') }} using (area)
group by year, sex, birth_year
having coalesce(registered, usual) is not null and not {{ is_close('usual', 'registered') }}
