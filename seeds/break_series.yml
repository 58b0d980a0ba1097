seeds:
  - name: break_series
    description: The topics of the yearbook that a break in each series affects. Any other series affects them all.
    config:
      column_types: {series: varchar, topics: varchar}
