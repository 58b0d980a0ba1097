models:
  - name: stock_members
    description: One row per area, year, sex, position and own_id that counts towards it, by age and as a total.
    config: {meta: {needs: [population]}}
    columns:
      - {name: by_age, data_type: boolean}
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: position, data_type: varchar}
      - {name: own_id, data_type: integer}
      - {name: is_own, data_type: boolean}
