models:
  - name: break_notes
    description: The breaks that affect each topic of the yearbook, as one text. One row per area, year and topic.
    config:
      meta: {needs: [breaks]}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: topic, data_type: varchar}
      - {name: break_note, data_type: varchar}
