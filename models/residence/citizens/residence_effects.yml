models:
  - name: residence_effects
    description: What each step has changed since the census. One row per area and year.
