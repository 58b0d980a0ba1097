select year, sum(deaths) as deaths, sum(exposure) as exposure
from reconstruction.mortality_cells
inner join reconstruction.mortality_series using (series_id)
where area = $area and $sex in (sex, 'total') and year between $first_year and $last_year and list_contains($ages, age)
group by year
order by year
