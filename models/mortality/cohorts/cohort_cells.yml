models:
  - name: cohort_cells
    description: >
      What a cohort's table is counted from: those who reach an age (entrants), their deaths before the next birthday,
      the years that the dying live at that age, and all the years lived at it. One row per area, sex, birth_year and age.

unit_tests:
  - name: the_second_year_of_a_cell_is_put_on_the_territory_of_the_first
    model: cohort_cells
    given:
      - input: ref('input_files')
        rows: []
      - input: source('raw', 'settings')
        rows: [{cohort_tables: czech, grid_age: 105, cohort_min_deaths: 0}]
      - input: ref('mortality_series')
        rows:
          - {area: A, year: 1919, sex: male, has_deaths: true, has_exposure: true}
          - {area: A, year: 1920, sex: male, has_deaths: true, has_exposure: true}
      - input: ref('event_totals')
        rows:
          - {tabulation: deaths, area: A, year: 1919, sex: male, total: 100}
          - {tabulation: births, area: A, year: 1919, sex: male, total: 1050}
      - input: ref('deaths_grid')
        rows:
          - {area: A, year: 1919, sex: male, age: 0, deaths_lower: 60}
          - {area: A, year: 1920, sex: male, age: 0, deaths_upper: 40}
          - {area: A, year: 1919, sex: male, age: 1, deaths_lower: 10}
          - {area: A, year: 1920, sex: male, age: 1, deaths_upper: 16}
          - {area: A, year: 1919, sex: male, age: 2, deaths_lower: 5}
          - {area: A, year: 1920, sex: male, age: 2, deaths_upper: 8}
      - input: ref('population_grid')
        rows:
          - {area: A, year: 1919, sex: male, age: 0, population_end: 1000}
          - {area: A, year: 1920, sex: male, age: 0, population_start: 2000}
          - {area: A, year: 1919, sex: male, age: 1, population_end: 900}
          - {area: A, year: 1920, sex: male, age: 1, population_start: 1800}
          - {area: A, year: 1919, sex: male, age: 2, population_end: 800}
      - input: ref('birth_timing')
        rows: []
      - input: ref('area_links')
        rows: []
    expect:
      rows:  # The territory doubles. Age 2 lacks its new stock, and so has no cell.
        - {birth_year: 1919, age: 0, entrants: 1050, deaths: 80}  # the births, and 60 + 40 / 2
        - {birth_year: 1918, age: 1, entrants: 910, deaths: 18}  # 900 + 10, and 10 + 16 / 2
