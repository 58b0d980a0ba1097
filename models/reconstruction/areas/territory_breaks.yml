models:
  - name: territory_breaks
    description: One row per area and year that starts on a changed territory, with no factors to bridge the change.
    config: {meta: {needs: [breaks]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
