models:
  - name: stock_terms
    description: >
      One row per area, year, sex, position (start, mid or end) and reported stock that gives it, with its weight.
    config: {meta: {needs: [population]}}
    columns:
      - {name: by_age, data_type: boolean}
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: position, data_type: varchar}
      - {name: turn, data_type: integer}
      - {name: stock_id, data_type: integer}
      - {name: weight, data_type: double}
      - {name: method, data_type: varchar}
