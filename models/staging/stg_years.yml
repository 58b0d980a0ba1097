models:
  - name: stg_years
    description: One row per year from just before the input's first to just after its last.
