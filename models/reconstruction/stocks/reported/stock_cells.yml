models:
  - name: stock_cells
    description: One row per reported stock and single age.
    config: {materialized: view, meta: {needs: [population]}}
    columns:
      - {name: stock_id, data_type: integer}
      - {name: area, data_type: varchar}
      - {name: date, data_type: date}
      - {name: kind, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: count, data_type: double}
      - {name: is_reported_age, data_type: boolean}
