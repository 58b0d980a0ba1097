models:
  - name: unrecorded_findings
    description: Totals of unrecorded deaths that no cells can meet. One row per area, sex and kind of total.
    config: {meta: {needs: [unrecorded_deaths]}}
    columns:
      - {name: check_name, data_type: varchar}
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: message, data_type: varchar}
