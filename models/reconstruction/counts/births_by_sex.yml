models:
  - name: births_by_sex
    description: One row per area, year and sex with known live births.
    config: {meta: {needs: [births, births_by_mother]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: births, data_type: double}
