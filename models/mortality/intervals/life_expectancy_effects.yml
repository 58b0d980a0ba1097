models:
  - name: life_expectancy_effects
    description: >
      How a published life expectancy depends on each rate from its age up. One row per table, published age and age
      group.
    config:
      materialized: view
      meta: {needs: [[deaths], [population]]}
    columns:
      - {name: table_id, data_type: integer}
      - {name: pool_id, data_type: integer}
      - {name: method, data_type: varchar}
      - {name: from_age, data_type: integer}
      - {name: age, data_type: integer}
      - {name: effect, data_type: double}
