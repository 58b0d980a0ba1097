models:
  - name: legacy_probabilities
    description: Observed probabilities of death after the moving average of czso_legacy. One row per pool and age.
    config:
      meta: {needs: [[deaths], [population], [czso_legacy]]}
    columns:
      - {name: pool_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: exposure, data_type: double}
      - {name: smoothed, data_type: double}
