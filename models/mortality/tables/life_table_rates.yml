models:
  - name: life_table_rates
    description: Every method's rates, with the a and q that follow from them. One row per table and age group.
    config:
      materialized: view
      meta: {needs: [[deaths], [population]]}
    columns:
      - {name: table_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: age_width, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: exposure, data_type: double}
      - {name: death_rate, data_type: double}
      - {name: years_lived_by_dying, data_type: double}
      - {name: death_probability, data_type: double}
