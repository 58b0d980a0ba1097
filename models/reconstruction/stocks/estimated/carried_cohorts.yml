models:
  - name: carried_cohorts
    description: >
      One row per interval, cohort and turn of the year, on the area's last territory: the stock before any floor, and
      the residual of the year just ended.
    config: {meta: {needs: [[deaths], [population]]}}
    columns:
      - {name: interval_id, data_type: integer}
      - {name: birth_year, data_type: integer}
      - {name: turn, data_type: integer}
      - {name: age, data_type: integer}
      - {name: is_pooled, data_type: boolean}
      - {name: stock, data_type: double}
      - {name: previous_stock, data_type: double}
      - {name: residual, data_type: double}
      - {name: is_balanced, data_type: boolean}
