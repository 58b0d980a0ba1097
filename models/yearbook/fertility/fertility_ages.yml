models:
  - name: fertility_ages
    description: >
      The ages that get rates: those that the year names, and the fertile ages that any year names. One row per
      tabulation and year.
    config:
      meta: {needs: [[births_by_mother, abortions], [population]]}
    columns:
      - {name: tabulation, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: first_age_of_file, data_type: integer}
      - {name: named_ages, data_type: "integer[]"}
      - {name: first_age, data_type: integer}
      - {name: last_age, data_type: integer}
