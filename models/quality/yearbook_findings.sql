select null::varchar as check_name, null::varchar as area, null::integer as year, null::varchar as sex, null::integer as age, null::varchar as message
where false
