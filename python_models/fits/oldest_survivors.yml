models:
  - name: oldest_survivors
    description: >
      One row per run of years and age from 90: the stock at its end, by the survivor ratio method.
    config: {meta: {needs: [old_age_stocks=extinct_cohorts]}}
    columns:
      - {name: run_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: survivors, data_type: double}
