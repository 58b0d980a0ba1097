models:
  - name: cohort_migration
    description: >
      Migration that can be given to a cohort. Where is_summed, the counts are the children's and include the moves
      between them, so only their difference is the area's own. One row per area, year, sex and birth_year.
    config:
      meta: {needs: [moves, migration]}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: birth_year, data_type: integer}
      - {name: immigrants, data_type: double}
      - {name: emigrants, data_type: double}
      - {name: is_summed, data_type: boolean}
