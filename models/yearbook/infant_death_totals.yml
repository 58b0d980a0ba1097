models:
  - name: infant_death_totals
    description: Deaths under 1 year, 28 days and 7 days. One row per area and year.
    config:
      meta: {needs: [infant_deaths]}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: infant_deaths, data_type: double}
      - {name: neonatal_deaths, data_type: double}
      - {name: early_neonatal_deaths, data_type: double}
