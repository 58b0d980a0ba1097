models:
  - name: unknown_sex_counts
    description: One row per cell that receives people of unknown sex.
