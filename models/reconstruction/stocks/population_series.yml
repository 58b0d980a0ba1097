models:
  - name: population_series
    description: One row per area, year and sex with any stock by age.
    config: {meta: {needs: [population]}}
    columns:
      - {name: grid_id, data_type: integer}
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: first_age, data_type: integer}
      - {name: last_age, data_type: integer}
      - {name: boundaries, data_type: uhugeint}
      - {name: start_method, data_type: varchar}
      - {name: mid_year_method, data_type: varchar}
      - {name: end_method, data_type: varchar}
      - {name: own_id, data_type: integer}
