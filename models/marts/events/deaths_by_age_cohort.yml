models:
  - name: deaths_by_age_cohort
    description: >
      Main set I: deaths of one cohort at one age, in the two years that it spans. One row per area, sex, birth_year and
      age; the open age group has one row for all years.
    config: {meta: {needs: [deaths]}}
    data_tests:
      - totals_match:
          name: set_one_holds_the_same_deaths
          arguments: {column_name: deaths, other: ref('deaths_lexis'), keys: [area, sex, age]}
    columns:
      - name: area
        data_type: varchar
        description: '{{ doc("area") }}'
      - name: area_name
        data_type: varchar
        description: '{{ doc("area_name") }}'
      - name: area_level
        data_type: varchar
        description: '{{ doc("area_level") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: birth_year
        data_type: integer
        description: Year of birth of the cohort (c). Null in the open group.
      - name: age
        data_type: integer
        description: '{{ doc("age") }}'
      - name: is_open_age
        data_type: boolean
        description: '{{ doc("is_open_age") }}'
      - name: deaths
        data_type: double
        description: Deaths, D_L(x, t) + D_U(x, t + 1), in persons.
      - name: is_complete
        data_type: boolean
        description: False where one of the two years is missing, and in the open group.

unit_tests:
  - name: a_cohort_dies_at_one_age_in_two_years
    model: deaths_by_age_cohort
    given:
      - input: ref('stg_areas')
        rows: [{area: a}]
      - input: ref('deaths_lexis')
        format: csv
        rows: |
          area,year,age,triangle,birth_year,deaths
          a,2020,0,lower,2020,70
          a,2020,0,upper,2019,9
          a,2020,1,,,500
          a,2021,0,lower,2021,
          a,2021,0,upper,2020,8
          a,2021,1,,,600
    expect:
      rows:
        - {birth_year: 2019, age: 0, deaths: 9, is_complete: false}  # 2019 is not in the data
        - {birth_year: 2020, age: 0, deaths: 78, is_complete: true}  # 70 + 8
        - {birth_year: 2021, age: 0, deaths: null, is_complete: false}
        - {birth_year: null, age: 1, deaths: 1100, is_complete: false}  # the open group, over both years
