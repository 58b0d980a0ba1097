models:
  - name: residence_named_areas
    description: The areas that the residence files name. One row per tabulation, year and area.
