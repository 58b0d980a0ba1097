models:
  - name: stg_causes
    description: >
      Each cause that the input names, as a range of text that sorts like the codes, with its chapter. The chapter is
      null for the total and for a block across chapters. One row per cause.
    config:
      meta: {needs: [deaths_by_cause]}
    columns:
      - {name: cause, data_type: varchar}
      - {name: cause_kind, data_type: varchar}
      - {name: chapter, data_type: varchar}
      - {name: range_start, data_type: varchar}
      - {name: range_end, data_type: varchar}
