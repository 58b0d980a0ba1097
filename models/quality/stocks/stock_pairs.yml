models:
  - name: stock_pairs
    description: >
      Reported stocks on the same day of years that are close, on one territory. One row per area, sex and pair.
    config: {meta: {needs: [several_stocks]}}
