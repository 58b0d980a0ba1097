models:
  - name: estimated_positions
    description: >
      One row per area, year, sex and end of the year (start or end) whose stock is estimated along cohorts.
    config: {meta: {needs: [[deaths], [population]]}}
    columns:
      - {name: interval_id, data_type: integer}
      - {name: area, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: first_age, data_type: integer}
      - {name: open_age, data_type: integer}
      - {name: boundaries, data_type: uhugeint}
      - {name: turn, data_type: integer}
      - {name: position, data_type: varchar}
      - {name: year, data_type: integer}
