models:
  - name: cohort_life_tables
    description: >
      Life tables of birth cohorts, from the first age at which each is seen. One row per area, birth_year, sex and age
      with a probability of death. A living cohort has no life expectancy yet.
    config: {meta: {needs: [[several_years], [population]]}}
    columns:
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: varchar, description: '{{ doc("area_level") }}'}
      - {name: birth_year, data_type: integer, description: '{{ doc("birth_year") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex_with_total") }}'}
      - {name: age, data_type: integer, description: '{{ doc("age") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: is_open_age, data_type: boolean, description: '{{ doc("is_open_age") }}'}
      - name: deaths
        data_type: double
        description: >
          Deaths of the cohort at this age (D), in persons. Null where the probability is not from counts.
      - name: exposure
        data_type: double
        description: >
          Years that the cohort lived at this age (E), in person-years. Null where the probability is not from counts.
      - {name: death_rate, data_type: double, description: '{{ doc("death_rate") }}'}
      - {name: death_probability, data_type: double, description: '{{ doc("death_probability") }}'}
      - {name: years_lived_by_dying, data_type: double, description: '{{ doc("years_lived_by_dying") }}'}
      - {name: survivors, data_type: double, description: '{{ doc("survivors") }}'}
      - {name: table_deaths, data_type: double, description: '{{ doc("table_deaths") }}'}
      - {name: person_years, data_type: double, description: '{{ doc("person_years") }}'}
      - {name: years_remaining, data_type: double, description: '{{ doc("years_remaining") }}'}
      - {name: life_expectancy, data_type: double, description: '{{ doc("life_expectancy") }}'}
      - name: method
        data_type: varchar
        description: >
          The rules that made the table, from the setting cohort_tables: `czech` or `hmd`.
      - name: probability_method
        data_type: varchar
        description: >
          Where this age's probability comes from: `observed` (triangles and stocks, reported or reconstructed),
          `closing` (the exponential of the oldest ages),
          `older_cohorts` (their mean counts), or, in a mortality gap, `gap_along_cohort` or `gap_across_cohorts`.
      - name: status
        data_type: varchar
        description: >
          Of the life expectancy: `ok`, `unreliable` (given, with a caution) or `not_estimable` (null).
      - {name: reason, data_type: varchar, description: '{{ doc("reason") }}'}

unit_tests:
  - name: a_cohort_table_is_cut_to_an_open_group_at_max_age
    model: cohort_life_tables
    given:
      - input: ref('input_files')
        rows: []
      - input: source('raw', 'settings')
        rows: [{cohort_tables: czech, max_age: 90}]
      - input: ref('stg_areas')
        rows: [{area: A}]
      - input: ref('cohort_survival')
        format: sql
        rows: |
          select
              'A' as area, 'male' as sex, 1900 as birth_year, false as is_baseline, 91 as last_age, true as is_closed,
              'observed' as method, 10 as deaths, 20 as exposure, 0.5 as years_lived_by_dying, *,
              survivors * death_probability as table_deaths, years_remaining / survivors as life_expectancy
          from (values
              (89, 0.5, 100000, 75000, 125000), (90, 0.5, 50000, 37500, 50000), (91, 1, 25000, 12500, 12500)
          ) as ages (age, death_probability, survivors, person_years, years_remaining)
    expect:
      rows:
        - {age: 89, is_open_age: false, deaths: 10, death_probability: 0.5, person_years: 75000, life_expectancy: 1.25}
        - {age: 90, is_open_age: true, deaths: 20, death_probability: 1, person_years: 50000, life_expectancy: 1}
