models:
  - name: residence_count_findings
    description: Counts that disagree, are missing or are coarse. One row per finding.
