models:
  - name: standard_ages
    description: The standard population, with the first age of the group that each age is in. One row per single age.
    config:
      materialized: ephemeral
      meta: {needs: [[deaths, deaths_by_cause], [population]]}
    columns:
      - {name: age, data_type: integer}
      - {name: standard_age, data_type: integer}
      - {name: weight, data_type: double}
