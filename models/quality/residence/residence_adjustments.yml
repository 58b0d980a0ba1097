models:
  - name: residence_adjustments
    description: What the residence model added, removed or moved. One row per area, year, sex, tabulation and step.
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: tabulation, data_type: varchar}
      - {name: step, data_type: varchar}
      - {name: amount, data_type: double}
