-- Grain: one row per area, year and sex that has foreigners on 31 December.
select
    area, area_name, area_level, year, sex,
    {{ strict_sum('eu') }} as eu,
    {{ strict_sum('third_country') }} as third_country,
    {{ strict_sum('unregistered_eu') }} as unregistered_eu,
    {{ strict_sum('irregular') }} as irregular
from {{ for_all_areas(ref('residence_foreign_stocks')) }}
group by all
