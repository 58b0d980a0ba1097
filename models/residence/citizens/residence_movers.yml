models:
  - name: residence_movers
    description: Movers out of and into each area. One row per tabulation, direction, area, year, sex and age.
