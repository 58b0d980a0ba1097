models:
  - name: count_members
    description: One row per tabulation, category, area, year, sex and own series that counts towards it.
