models:
  - name: event_totals
    description: >
      One row per tabulation, category, area, year and sex, for every area that has or sums up such events.
