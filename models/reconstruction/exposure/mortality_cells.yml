models:
  - name: mortality_cells
    description: One row per series with deaths and exposure, and age from its first to the life tables' open group.
    config: {materialized: view, meta: {needs: [deaths]}}
    columns:
      - {name: series_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: exposure, data_type: double}
      - {name: is_group_start, data_type: boolean}
