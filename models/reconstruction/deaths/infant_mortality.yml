models:
  - name: infant_mortality
    description: >
      One row per area, year and sex with infant deaths: the level that the split into triangles needs.
    config: {meta: {needs: [squares, grouped_deaths]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: has_births, data_type: boolean}
      - {name: infant_mortality, data_type: double}
