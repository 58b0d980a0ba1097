models:
  - name: residence_areas
    description: The areas that the model runs in, with the date of their census. One row per area.
