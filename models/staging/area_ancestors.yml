models:
  - name: area_ancestors
    description: One row per area, year and ancestor, the area itself included.
