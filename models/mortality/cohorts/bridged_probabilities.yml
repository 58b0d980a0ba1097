models:
  - name: bridged_probabilities
    description: >
      Probabilities of death interpolated over a mortality gap, and the factor that is still to be applied. One row per
      area, sex, birth_year and age.
    config: {meta: {needs: [mortality_gaps]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: birth_year, data_type: integer}
      - {name: age, data_type: integer}
      - {name: death_probability, data_type: double}
      - {name: factor, data_type: double}
      - {name: method, data_type: varchar}
