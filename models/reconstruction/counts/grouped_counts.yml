models:
  - name: grouped_counts
    description: One row per yearbook tabulation, category, area, year, sex and age group that all its members share.
    config: {meta: {needs: [births_by_mother, abortions, deaths_by_cause, singles]}}
    columns:
      - {name: tabulation, data_type: varchar}
      - {name: category, data_type: varchar}
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age_from, data_type: integer}
      - {name: age_to, data_type: integer}
      - {name: count, data_type: double}
