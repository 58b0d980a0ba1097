models:
  - name: residence_balance_entries
    description: The census and the events since. One row per component, area, year, sex and birth_year.
