models:
  - name: added_deaths
    description: >
      One row per area, year, sex, age and triangle that gets unrecorded deaths: half of a cohort's go to each.
    config: {meta: {needs: [unrecorded_deaths]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: is_upper, data_type: boolean}
      - {name: deaths, data_type: double}
