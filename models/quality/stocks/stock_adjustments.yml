models:
  - name: stock_adjustments
    description: One row per area, date, sex and step by which a stock in the marts differs from the reported one.
    config: {meta: {needs: [population]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: date, data_type: date}
      - {name: sex, data_type: varchar}
      - {name: step, data_type: varchar}
      - {name: amount, data_type: double}
