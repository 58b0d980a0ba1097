select null::varchar as area, null::integer as year, null::varchar as sex, null::varchar as tabulation, null::varchar as step, null::double as amount
where false
