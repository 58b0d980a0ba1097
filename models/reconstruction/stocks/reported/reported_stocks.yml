models:
  - name: reported_stocks
    description: One row per area, date and sex with a stock of its own.
    config: {meta: {needs: [population]}}
    columns:
      - {name: stock_id, data_type: integer}
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: date, data_type: date}
      - {name: kind, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: total, data_type: double}
      - {name: has_ages, data_type: boolean}
      - {name: is_complete, data_type: boolean}
      - {name: first_age, data_type: integer}
      - {name: last_age, data_type: integer}
      - {name: split_boundaries, data_type: uhugeint}
      - {name: boundaries, data_type: uhugeint}
      - {name: open_age, data_type: integer}
      - {name: turn, data_type: integer}
      - {name: is_mid_year, data_type: boolean}
      - {name: passed, data_type: double}
      - {name: era, data_type: bigint}
