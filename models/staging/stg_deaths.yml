models:
  - name: stg_deaths
    description: One row per cell of deaths, such that the cells of known age add up.
    config: {materialized: ephemeral}
