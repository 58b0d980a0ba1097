models:
  - name: poisson_limits
    description: Exact 95% limits of a Poisson count. One row per number of deaths.
    config:
      materialized: ephemeral
      meta: {needs: [[deaths, deaths_by_cause], [population]]}
    columns:
      - {name: deaths, data_type: double}
      - {name: deaths_lower_95, data_type: double}
      - {name: deaths_upper_95, data_type: double}
