models:
  - name: residence_foreign_stocks
    description: Foreigners on record and estimated. One row per area, year, sex and age.
