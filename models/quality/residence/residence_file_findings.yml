models:
  - name: residence_file_findings
    description: Files and years that the model lacks or does not use. One row per finding.
