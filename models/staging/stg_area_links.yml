models:
  - name: stg_area_links
    description: One row per area, parent and year in which both are valid.
