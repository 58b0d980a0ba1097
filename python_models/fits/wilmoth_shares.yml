models:
  - name: wilmoth_shares
    description: One row per row of squares_to_split, with the lower triangle's share by Wilmoth's regression.
    config: {meta: {needs: [squares, grouped_deaths]}}
    columns:
      - {name: series_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: method, data_type: varchar}
      - {name: given_share, data_type: double}
      - {name: wilmoth_share, data_type: double}
