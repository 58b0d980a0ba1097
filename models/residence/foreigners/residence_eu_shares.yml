models:
  - name: residence_eu_shares
    description: The share of working EU citizens who are unregistered. One row per citizenship.
