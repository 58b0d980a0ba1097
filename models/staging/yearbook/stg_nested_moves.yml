models:
  - name: stg_nested_moves
    description: >
      Moves that the file gives twice, once between larger areas. One row per year, pair of ends and wider pair.
    config:
      meta: {needs: [moves]}
    columns:
      - {name: year, data_type: integer}
      - {name: origin, data_type: varchar}
      - {name: destination, data_type: varchar}
      - {name: wider_origin, data_type: varchar}
      - {name: wider_destination, data_type: varchar}
