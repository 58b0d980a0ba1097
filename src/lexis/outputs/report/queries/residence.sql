-- The population of 31 December by usual residence and by the register.
select
    pack, id, year, if(grouping(people.sex) = 1, 'total', people.sex) as sex,
    bool_or(is_provisional) as is_provisional, max(reason) as reason,
    whole(strict_sum(citizens)) as citizens,
    whole(strict_sum(foreigners)) as foreigners,
    whole(strict_sum(unregistered_eu)) as unregistered_eu,
    whole(strict_sum(irregular)) as irregular,
    whole(strict_sum(basic_model)) as basic_model,
    whole(strict_sum(extended_model)) as extended_model,
    whole(strict_sum(registered_population)) as registered_population
from usual_residence_population as people
inner join shown using (area)
where year > series_after
group by grouping sets ((pack, id, year, people.sex), (pack, id, year))
having grouping(people.sex) = 0 or count(distinct people.sex) = 2
order by all
