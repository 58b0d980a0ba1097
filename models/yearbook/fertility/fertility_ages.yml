models:
  - name: fertility_ages
    description: The ages that the files of births and abortions cover. One row per tabulation.
    config:
      meta: {needs: [[births_by_mother, population], [abortions, population]]}
    columns:
      - {name: tabulation, data_type: varchar}
      - {name: first_age, data_type: integer}
      - {name: last_age, data_type: integer}
