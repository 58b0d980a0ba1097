models:
  - name: residence_cautions
    description: Why the figures of a year need care. One row per year.
