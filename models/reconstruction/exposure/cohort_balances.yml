models:
  - name: cohort_balances
    description: One row per area, year, sex and birth_year with deaths.
    config: {meta: {needs: [deaths]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: birth_year, data_type: integer}
      - {name: is_open_age, data_type: boolean}
      - {name: is_complete, data_type: boolean}
      - {name: population_start, data_type: double}
      - {name: births, data_type: double}
      - {name: deaths, data_type: double}
      - {name: immigrants, data_type: double}
      - {name: emigrants, data_type: double}
      - {name: floor_adjustment, data_type: double}
      - {name: population_end, data_type: double}
      - {name: start_method, data_type: varchar}
      - {name: end_method, data_type: varchar}
      - {name: remainder, data_type: double}
      - {name: residual, data_type: double}

unit_tests:
  - name: a_cohort_moves_up_one_age_and_the_open_group_takes_two
    model: cohort_balances
    given:
      - input: source('raw', 'settings')
        rows: [{max_age: 2}]
      - input: ref('mortality_series')
        rows: [{series_id: 1, area: a, year: 2020, sex: male, has_deaths: true, has_own_stocks: true}]
      - input: ref('mortality_squares')
        format: csv
        rows: |
          series_id,age,deaths_lower,deaths_upper,population_start,population_end,floored_start,floored_end
          1,0,4,2,90,97,0,0
          1,1,1,3,80,92,0,0
          1,2,5,6,70,75,0,0
          1,3,7,8,60,100,0,0
      - input: ref('births_by_sex')
        rows: [{area: a, year: 2020, sex: male, births: 100}]
      - input: ref('cohort_migration')
        rows: [{area: a, year: 2020, sex: male, birth_year: 2019, immigrants: 9, emigrants: 2}]
      - input: ref('assigned_residuals')
        rows: [{area: a, year: 2020, sex: male, birth_year: 2019, residual: -1}]
    expect:
      rows:
        # 97 - (100 - 4)
        - {birth_year: 2020, population_start: 0, births: 100, deaths: 4, remainder: 1, residual: 1}
        # 92 - (90 - 3 + 9 - 2). An assigned residual stands even where it does not close the balance.
        - {birth_year: 2019, population_start: 90, births: 0, deaths: 3, remainder: -2, residual: -1}
        # 175 - (80 + 70 + 60 - 29), with 3 + 5 + 6 + 7 + 8 deaths
        - {birth_year: null, population_start: 210, births: 0, deaths: 29, remainder: -6, residual: -6}
