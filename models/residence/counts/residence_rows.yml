models:
  - name: residence_rows
    description: >
      The residence files that count people by sex, in one shape. One row per cell, totals and unknowns included.
