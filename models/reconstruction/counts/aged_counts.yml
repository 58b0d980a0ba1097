models:
  - name: aged_counts
    description: One row per cell of known age, with unknown age spread and unknown sex not yet.
    config: {materialized: ephemeral}
