models:
  - name: mortality_periods
    description: >
      The moving period that ends in each year in which an area has deaths or stocks, with the life-table methods of
      its level. A period may reach back into years without data. One row per area and last_year.
    config:
      materialized: view
      meta: {needs: [deaths, population]}
    columns:
      - {name: area, data_type: varchar}
      - {name: first_year, data_type: integer}
      - {name: last_year, data_type: integer}
      - {name: pool_years, data_type: integer}
      - {name: methods, data_type: "varchar[]"}
      - {name: methods_are_chosen, data_type: boolean}
