models:
  - name: small_area_cells
    description: A small area's counts beside its standard's rates. One row per pool and age.
    config:
      materialized: view
      meta: {needs: [[deaths], [population], [small_area]]}
    columns:
      - {name: family_id, data_type: integer}
      - {name: pool_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: exposure, data_type: double}
      - {name: is_group_start, data_type: boolean}
      - {name: standard_rate, data_type: double}
