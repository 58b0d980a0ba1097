-- Grain: one row per tabulation, category, area, year, sex and cell of age or birth year.
with births as (
    select
        'births_by_mother' as tabulation, vitality as category, area, year, sex, age_kind, age_from, age_to, count
    from {{ input('births_by_mother') }}
),

abortions as (
    select 'abortions' as tabulation, 'total' as sex, * from {{ ref('stg_abortions') }}
),

marriages_and_divorces as (
    {% for tabulation in ['marriages', 'divorces'] %}
    select '{{ tabulation }}' as tabulation, '' as category, area, year, 'total' as sex, 'total' as age_kind, count
    from {{ input(tabulation) }}
    {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

singles as (
    select
        'singles' as tabulation, area, year, sex, age_kind, age_from, age_to,
        unnest(['population', 'marriages', 'deaths', 'emigrants', 'immigrants']) as category,
        unnest([population, marriages, deaths, emigrants, immigrants]) as count
    from {{ input('singles') }}
),

causes as (
    select
        'deaths_by_cause' as tabulation, chapter as category, area, year, sex, age_kind, age_from, age_to,
        deaths as count
    from {{ ref('stg_chapter_counts') }}
),

migration as (
    {{ migrant_rows('migration') }}
),

migrants as (
    select
        'moves' as tabulation, direction as category, area, year, sex, age_kind, age_from, age_to, birth_year, count
    from {{ ref('stg_move_counts') }}
    union all
    select
        'migration' as tabulation, direction as category, area, year, sex, age_kind, age_from, age_to, birth_year, count
    from migration
)

select * from migrants
{% for counts in ['births', 'abortions', 'marriages_and_divorces', 'singles', 'causes'] %}
union all by name
select * from {{ counts }}
{% endfor %}
