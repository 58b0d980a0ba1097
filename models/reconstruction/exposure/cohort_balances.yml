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
