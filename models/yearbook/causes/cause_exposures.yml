models:
  - name: cause_exposures
    description: Exposure at the sexes of the causes. One row per area, year, sex and single age.
    config:
      meta: {needs: [[deaths_by_cause], [population]]}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: exposure, data_type: double}
      - {name: is_group_start, data_type: boolean}
