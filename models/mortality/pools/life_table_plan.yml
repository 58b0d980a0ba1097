models:
  - name: life_table_plan
    description: >
      The tables to publish: the methods of the area's level, or small_area where none were chosen and deaths are few.
      One row per area, period, sex and method.
    config:
      meta: {needs: [deaths, population]}
    columns:
      - {name: table_id, data_type: integer}
      - {name: pool_id, data_type: integer}
      - {name: area, data_type: varchar}
      - {name: first_year, data_type: integer}
      - {name: last_year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: is_preferred, data_type: boolean}
      - {name: first_age, data_type: integer}
      - {name: open_age, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: exposure, data_type: double}
      - {name: problem, data_type: varchar}
      - {name: standard_id, data_type: integer}
