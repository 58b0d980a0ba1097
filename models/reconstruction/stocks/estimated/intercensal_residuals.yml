models:
  - name: intercensal_residuals
    description: >
      One row per area, sex, pair of stocks and cohort; birth_year is null for the oldest, who are balanced as one.
    config: {meta: {needs: [[deaths], [population]]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: first_date, data_type: date}
      - {name: last_date, data_type: date}
      - {name: birth_year, data_type: integer}
      - {name: first_stock, data_type: double}
      - {name: last_stock, data_type: double}
      - {name: residual, data_type: double}
