-- Grain: one row per input file.
select
    lexis_version, format_version, timezone('UTC', now())::timestamp as built_at,
    file as file_name, tabulation, sha256, row_count
from {{ input('files') }}
cross join {{ input('settings') }}
