models:
  - name: infant_ages
    description: >
      The candidates for a0: the setting, the recorded mean, and Andreev and Kingkade's formula. For `total`, the
      first and the last are means of the sexes', weighted by deaths. One row per pool that starts at age 0.
    config:
      meta: {needs: [[deaths], [population]]}
    columns:
      - {name: pool_id, data_type: integer}
      - {name: recorded_a0, data_type: double}
      - {name: chosen_a0, data_type: double}
      - {name: formula_a0, data_type: double}
