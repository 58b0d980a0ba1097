models:
  - name: assigned_residuals
    description: >
      One row per area, year, sex and cohort whose residual was assigned, and so does not follow from its stocks.
    config: {meta: {needs: [[deaths], [population]]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: birth_year, data_type: integer}
      - {name: residual, data_type: double}
