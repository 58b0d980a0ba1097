models:
  - name: stg_births
    description: One row per area, year and sex.
    config: {materialized: ephemeral}
