models:
  - name: survivor_ratio_inputs
    description: >
      One row per run of at least ten years and age at its end, from 90 or from the last stock's lower open group.
    config: {meta: {needs: [old_age_stocks=extinct_cohorts]}}
    columns:
      - {name: run_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: recent, data_type: double}
      - {name: later, data_type: double}
      - {name: earlier, data_type: double}
      - {name: official, data_type: double}
