models:
  - name: death_cells
    description: The cells of own series of deaths that are not zero.
    config: {meta: {needs: [deaths]}}
    columns:
      - {name: series_id, data_type: integer}
      - {name: given_age, data_type: integer}
      - {name: age, data_type: integer}
      - {name: age_to, data_type: integer}
      - {name: shape, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: deaths, data_type: double}
