models:
  - name: count_findings
    description: One row per series whose totals disagree with its parts, or that cannot be placed.
