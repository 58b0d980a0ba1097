models:
  - name: cohort_changes
    description: One row per interval, cohort and turn of the year, on the area's last territory.
    config: {meta: {needs: [[deaths], [population]]}}
    columns:
      - {name: interval_id, data_type: integer}
      - {name: rates_interval_id, data_type: integer}
      - {name: birth_year, data_type: integer}
      - {name: turn, data_type: integer}
      - {name: age, data_type: integer}
      - {name: last_size, data_type: double}
      - {name: previous_rate, data_type: double}
      - {name: is_pooled, data_type: boolean}
      - {name: change, data_type: double}
      - {name: has_weights, data_type: boolean}
      - {name: weight, data_type: double}
      - {name: weight_after_last_turn, data_type: double}
