models:
  - name: residence_parts
    description: >
      Counts by single age, without totals. One row per tabulation, category, area, origin, year, sex and age.
