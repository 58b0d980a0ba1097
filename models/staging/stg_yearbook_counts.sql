-- Grain: one row per cell.
select
    null::varchar as tabulation, null::varchar as category, null::varchar as area, null::integer as year,
    null::varchar as sex, null::varchar as age_kind, null::integer as age_from, null::integer as age_to,
    null::integer as birth_year, null::double as count
where false
