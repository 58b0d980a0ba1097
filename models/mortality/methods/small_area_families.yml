models:
  - name: small_area_families
    description: >
      Siblings: the small areas of one level that share a standard, and with it a prior. One row per pool.
    config:
      meta: {needs: [[deaths], [population], [small_area]]}
    columns:
      - {name: pool_id, data_type: integer}
      - {name: standard_id, data_type: integer}
      - {name: family_id, data_type: integer}
