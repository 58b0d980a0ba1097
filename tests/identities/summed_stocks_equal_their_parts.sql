{{ config(meta={'needs': [['population'], ['hierarchy', 'municipalities']]}) }}
with own as (
    select
        own_id, min(age) as first_age, unnest(['start', 'mid', 'end']) as position,
        unnest([sum(at_start), sum(at_mid), sum(at_end)]) as stock,
        unnest([count(at_start), count(at_mid), count(at_end)]) = count(*) as is_whole
    from {{ ref('own_population') }}
    group by own_id
),

parts as (
    select area, year, sex, position, min(first_age) as first_age, sum(stock) as of_parts
    from {{ ref('stock_members') }}
    inner join own using (own_id, position)
    where by_age and not is_own
    group by all
    having bool_and(is_whole)
),

summed as (
    select
        area, year, sex, min(age) as first_age, unnest(['start', 'mid', 'end']) as position,
        unnest([sum(population_start), sum(population_mid_year), sum(population_end)]) as stock
    from {{ ref('population_grid') }}
    semi join parts using (area, year, sex)
    group by area, year, sex
)

select * from parts
inner join summed using (area, year, sex, position, first_age)
where not {{ is_close('of_parts', 'stock') }}
