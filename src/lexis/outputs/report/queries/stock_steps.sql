-- What the report needs from the steps behind the mart population.
create or replace temp view stock_parts as
select members.area, members.year, parts.area as part, parts.sex
from reconstruction.stock_members as members
inner join reconstruction.own_positions as parts using (own_id)
where members.by_age;

create or replace temp view group_starts as
select area, year, sex, age from reconstruction.exposures where is_group_start;
