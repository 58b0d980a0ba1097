models:
  - name: residence_fertility
    description: Completed fertility by usual and by registered area. One row per area.
