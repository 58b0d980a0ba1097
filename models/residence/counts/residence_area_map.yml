models:
  - name: residence_area_map
    description: >
      Which of the model's areas each named area counts towards. One row per tabulation, year and area in use.
