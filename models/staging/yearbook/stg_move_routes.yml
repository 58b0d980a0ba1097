models:
  - name: stg_move_routes
    description: >
      The places that a reported pair of ends stands for, with their shares of its moves. One row per year, origin,
      destination, from_place and to_place.
    config:
      meta: {needs: [moves]}
    columns:
      - {name: year, data_type: integer}
      - {name: origin, data_type: varchar}
      - {name: destination, data_type: varchar}
      - {name: from_place, data_type: varchar}
      - {name: to_place, data_type: varchar}
      - {name: share, data_type: double}
      - {name: moves, data_type: double}
