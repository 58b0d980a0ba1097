models:
  - name: own_positions
    description: >
      One row per area, year, sex and position that the area can fill from its own stocks, by age or as a total.
    config: {meta: {needs: [population]}}
    columns:
      - {name: own_id, data_type: integer}
      - {name: by_age, data_type: boolean}
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: position, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: first_age, data_type: integer}
      - {name: last_age, data_type: integer}
      - {name: boundaries, data_type: uhugeint}
      - {name: total, data_type: double}
      - {name: has_all_ages, data_type: boolean}
      - {name: is_own_date, data_type: boolean}
      - {name: is_firm, data_type: boolean}
