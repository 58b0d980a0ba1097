models:
  - name: residence_coverage
    description: The years that each file covers. One row per tabulation and year.
