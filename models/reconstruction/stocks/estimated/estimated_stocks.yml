models:
  - name: estimated_stocks
    description: One row per area, year, sex, end of the year and age whose stock is estimated.
    config: {meta: {needs: [[deaths], [population]]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: position, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: method, data_type: varchar}
      - {name: count, data_type: double}
      - {name: floored, data_type: double}
