models:
  - name: residence_years
    description: >
      The years of the balance, and the share of their events that follows the census. One row per area and year.
