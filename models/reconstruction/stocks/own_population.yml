models:
  - name: own_population
    description: One row per own_id (an area's own stocks of one year and sex) and age.
    config: {meta: {needs: [population]}}
    columns:
      - {name: own_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: at_start, data_type: double}
      - {name: method_start, data_type: varchar}
      - {name: at_mid, data_type: double}
      - {name: method_mid, data_type: varchar}
      - {name: at_end, data_type: double}
      - {name: method_end, data_type: varchar}
      - {name: floored_start, data_type: double}
      - {name: floored_end, data_type: double}
