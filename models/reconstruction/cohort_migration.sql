select null::varchar as area, null::integer as year, null::varchar as sex, null::integer as birth_year, null::double as immigrants, null::double as emigrants
where false
