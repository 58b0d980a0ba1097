models:
  - name: stock_intervals
    description: >
      One row per stretch of years in which some turn of the year has no stock: between two stocks (step 7), before the
      first or after the last (step 9).
    config: {meta: {needs: [[deaths], [population]]}}
    columns:
      - {name: interval_id, data_type: integer}
      - {name: run_id, data_type: integer}
      - {name: method, data_type: varchar}
      - {name: first_stock_id, data_type: integer}
      - {name: last_stock_id, data_type: integer}
      - {name: first_turn, data_type: integer}
      - {name: last_turn, data_type: integer}
      - {name: first_delay, data_type: double}
      - {name: last_delay, data_type: double}
      - {name: starts_at_turn, data_type: boolean}
      - {name: ends_at_turn, data_type: boolean}
      - {name: first_age, data_type: integer}
      - {name: open_age, data_type: integer}
      - {name: pooled_age, data_type: integer}
      - {name: boundaries, data_type: uhugeint}
      - {name: area, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: era, data_type: bigint}
      - {name: gaps, data_type: 'integer[]'}
      - {name: uses_previous_rates, data_type: boolean}
      - {name: rates_interval_id, data_type: integer}
