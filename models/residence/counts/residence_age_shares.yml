models:
  - name: residence_age_shares
    description: How an age group is split. One row per group and single age.
