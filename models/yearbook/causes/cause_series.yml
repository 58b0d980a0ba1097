models:
  - name: cause_series
    description: >
      The sexes for which causes are published, which is total alone if a chapter or the population has no sexes. One
      row per area, year and sex.
    config:
      meta: {needs: [deaths_by_cause]}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
