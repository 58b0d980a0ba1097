models:
  - name: residence_gaps
    description: Years of the balance that a file does not cover. One row per tabulation and year.
