models:
  - name: stg_move_pairs
    description: Moves of both sexes and all ages. One row per year, origin and destination.
    config:
      meta: {needs: [moves]}
    columns:
      - {name: year, data_type: integer}
      - {name: origin, data_type: varchar}
      - {name: destination, data_type: varchar}
      - {name: moves, data_type: double}
      - {name: printed_total, data_type: double}
      - {name: sum_of_sexes, data_type: double}
