models:
  - name: territory_scales
    description: One row per area, sex, birth_year and year before a territorial change that the cohort lives to see.
    config: {meta: {needs: [territory_factors]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: birth_year, data_type: integer}
      - {name: year, data_type: integer}
      - {name: scale, data_type: double}
