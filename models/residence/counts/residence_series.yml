models:
  - name: residence_series
    description: What each series' totals and parts say. One row per tabulation, category, area, origin, year and sex.
