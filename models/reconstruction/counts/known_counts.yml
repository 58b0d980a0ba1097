models:
  - name: known_counts
    description: Cells of known age and sex, which add up to their series.
