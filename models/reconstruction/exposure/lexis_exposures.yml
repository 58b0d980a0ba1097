models:
  - name: lexis_exposures
    description: >
      One row per area, year, sex and age with deaths and both ends of the stock, under `exposure: lexis`.
    config: {meta: {needs: [exposure=lexis]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: exposure, data_type: double}
