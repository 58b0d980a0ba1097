seeds:
  - name: wilmoth_coefficients
    description: >
      Coefficients of the regression for the lower triangle's share of deaths, from Wilmoth et al., Methods Protocol for
      the Human Mortality Database, version 6. One row per term; the term `age` has one per age group.
    config:
      column_types: {term: varchar, age_from: integer, female: double, male: double}
