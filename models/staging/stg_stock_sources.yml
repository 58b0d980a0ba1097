models:
  - name: stg_stock_sources
    description: One row per area, date, kind and sex of the file.
    config: {meta: {needs: [population]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: given_date, data_type: date}
      - {name: date, data_type: date}
      - {name: kind, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: reported, data_type: double}
      - {name: left_out, data_type: varchar}
