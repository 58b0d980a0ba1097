models:
  - name: squares_to_split
    description: The squares of deaths that are not zero, with what step 3 needs to split each into its triangles.
    config: {meta: {needs: [squares, grouped_deaths]}}
    columns:
      - {name: series_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: year, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: cohort_share, data_type: double}
      - {name: infant_mortality, data_type: double}
      - {name: male_share, data_type: double}
      - {name: method, data_type: varchar}
      - {name: given_share, data_type: double}
