models:
  - name: population_totals
    description: One row per area, year and sex with any stock, over all ages.
    config: {meta: {needs: [population]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: population_start, data_type: double}
      - {name: population_mid_year, data_type: double}
      - {name: population_end, data_type: double}
      - {name: exposure, data_type: double}
      - {name: first_age, data_type: integer}
