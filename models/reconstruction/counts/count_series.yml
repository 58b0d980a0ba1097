models:
  - name: count_series
    description: One row per tabulation, category, area, year, date and sex that has counts of its own.
