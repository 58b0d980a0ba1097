models:
  - name: residence_death_shares
    description: Where those who died usually lived. One row per registered area and usual area.
