models:
  - name: printed_series
    description: One row per tabulation, category, area, year, date and sex of the input.
