models:
  - name: stg_yearbook_counts
    description: >
      The yearbook's tabulations in one shape, ready for the steps that they share with deaths. One row per tabulation,
      category, area, year, sex and cell of age or birth year.
    config:
      materialized: view
      meta: {needs: [births_by_mother, abortions, marriages, divorces, singles, deaths_by_cause, moves, migration]}
    columns:
      - {name: tabulation, data_type: varchar}
      - {name: category, data_type: varchar}
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age_kind, data_type: varchar}
      - {name: age_from, data_type: integer}
      - {name: age_to, data_type: integer}
      - {name: birth_year, data_type: integer}
      - {name: count, data_type: double}
