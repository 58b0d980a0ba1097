-- Grain: one row per finding about what the residence files leave out.
with coverage as (
    select * from {{ ref('residence_coverage') }}
),

usable as (
    select tabulation from coverage
    union
    select 'death_links' from {{ ref('residence_death_shares') }}
    union
    select 'eu_workers' from {{ ref('residence_eu_shares') }}
    union
    select 'children_ever_born' from {{ ref('residence_fertility') }}
    where fertility_gap is not null
),

consequences (tabulation, consequence) as (
    values
    ('births', 'no citizens are born'),
    ('deaths', 'no citizens die'),
    ('death_links', 'deaths stay in their registered areas'),
    ('census_moves', 'internal moves are taken as registered'),
    ('registered_moves', 'nobody moves between areas'),
    ('insurance', 'no citizens move abroad or return'),
    ('foreigners', 'both models hold citizens only'),
    ('foreigner_events', 'births and deaths are those of citizens only'),
    ('eu_workers', 'the extended model has no unregistered EU citizens'),
    ('children_ever_born', 'fertility by usual and by registered area is not compared')
),

absent_files as (
    select
        'residence_file_missing' as check_name,
        format(
            'residence/{} {}, so {}.',
            tabulation,
            if(
                'residence_' || tabulation in (select files.tabulation from {{ input('files') }} as files),
                'lacks the areas or counts that the model needs', 'is missing'
            ),
            consequence
        ) as message
    from consequences
    anti join usable using (tabulation)
    where exists (select 1 from coverage)
),

absent_years as (
    select
        'residence_year_missing' as check_name, year,
        format(
            'residence/{} has no rows for {}, so {}.', tabulation, year,
            if(tabulation = 'foreigners', 'neither model has a figure', 'in that year ' || consequence)
        ) as message
    from {{ ref('residence_gaps') }}
    inner join consequences using (tabulation)
    where has_other_years
),

horizon as (
    select max(year) as last_year from {{ ref('residence_years') }}
),

unused_years as (
    select
        'residence_years_not_used' as check_name, min(year) as year,
        format(
            'residence/{} runs to {}, but the balance stops at {}, with the event file that ends first.',
            tabulation, max(year), last_year
        ) as message
    from coverage
    cross join horizon
    where year > last_year and tabulation != 'foreigner_events'
    group by tabulation, last_year
),

unused_censuses as (
    select distinct
        'residence_census_not_used' as check_name, year(date)::integer as year,
        format('residence/census also has rows for {}. Only the latest census of an area is used.', date) as message
    from {{ input('residence_census') }}
    inner join {{ ref('residence_areas') }} using (area)
    where date < census_date
),

no_base_year as (
    select distinct
        'residence_eu_workers_without_base' as check_name,
        format(
            'residence/eu_workers gives "{}" no year with census_residents, so those workers are left out.', citizenship
        ) as message
    from {{ input('residence_eu_workers') }}
    anti join {{ ref('residence_eu_shares') }} using (citizenship)
    where citizenship != 'total' and exists (select 1 from coverage)
),

no_index as (
    select
        'residence_no_base_moves' as check_name,
        'residence/registered_moves has none of the three years around the census, so every index is 1.' as message
    from {{ ref('residence_move_indices') }}
    where 'registered_moves' in (select tabulation from coverage)
    having bool_and(registered_movers = 0)
)

select * from absent_files  -- noqa: AM07
union all by name
select * from absent_years
union all by name
select * from unused_years
union all by name
select * from unused_censuses
union all by name
select * from no_base_year
union all by name
select * from no_index
