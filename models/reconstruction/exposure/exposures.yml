models:
  - name: exposures
    description: >
      One row per area, year, sex and age up to the life tables' open group: the stocks, and person-years lived.
    config: {materialized: view, meta: {needs: [population]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: population_start, data_type: double}
      - {name: population_mid_year, data_type: double}
      - {name: population_end, data_type: double}
      - {name: floored_start, data_type: double}
      - {name: floored_end, data_type: double}
      - {name: start_method, data_type: varchar}
      - {name: mid_year_method, data_type: varchar}
      - {name: end_method, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: exposure, data_type: double}
      - {name: is_group_start, data_type: boolean}
