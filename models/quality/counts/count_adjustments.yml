models:
  - name: count_adjustments
    description: One row per series and step of the shared reconstruction that added, removed or moved a count.
