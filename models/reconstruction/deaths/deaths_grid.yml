models:
  - name: deaths_grid
    description: One row per area, year, sex and age, from the first age covered to the open top of the grid.
    config: {meta: {needs: [deaths]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: deaths_lower, data_type: double}
      - {name: deaths_upper, data_type: double}
      - {name: method_lower, data_type: varchar}
      - {name: method_upper, data_type: varchar}
      - {name: method, data_type: varchar}
