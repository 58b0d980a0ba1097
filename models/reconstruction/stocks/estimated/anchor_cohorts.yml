models:
  - name: anchor_cohorts
    description: >
      One row per run, stock that an interval starts or ends at, and cohort: its size at the stock's turn of the year,
      on the area's last territory.
    config: {meta: {needs: [[deaths], [population]]}}
    columns:
      - {name: run_id, data_type: integer}
      - {name: stock_id, data_type: integer}
      - {name: birth_year, data_type: integer}
      - {name: size, data_type: double}
