models:
  - name: infant_shares
    description: One row per series whose first group holds the infants with older ages.
    config: {meta: {needs: [grouped_deaths]}}
    columns:
      - {name: series_id, data_type: integer}
      - {name: infant_share, data_type: double}
      - {name: method, data_type: varchar}
