models:
  - name: birth_cohorts
    description: One row per area, year and sex with known births, beside the year before's on the same territory.
    config: {meta: {needs: [births, births_by_mother]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: births, data_type: double}
      - {name: previous_births, data_type: double}
