models:
  - name: residence_findings
    description: What the residence files leave out, and what looks wrong in them. One row per finding.
    columns:
      - {name: check_name, data_type: varchar}
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: message, data_type: varchar}
