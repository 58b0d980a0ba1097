models:
  - name: stg_mixed_squares
    description: >
      One row per area, year, sex and age that has triangles beside a square or beside deaths of unknown cohort.
    config: {meta: {needs: [deaths]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: parts, data_type: double}
      - {name: lower_share, data_type: double}
