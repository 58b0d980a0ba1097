models:
  - name: stg_move_crossings
    description: >
      The share of a pair's moves that go in, go out or stay inside each area, at every level. One row per year, origin,
      destination, area, direction and is_abroad.
    config:
      meta: {needs: [moves]}
    columns:
      - {name: year, data_type: integer}
      - {name: origin, data_type: varchar}
      - {name: destination, data_type: varchar}
      - {name: area, data_type: varchar}
      - {name: direction, data_type: varchar}
      - {name: is_abroad, data_type: boolean}
      - {name: share, data_type: double}
      - {name: moves, data_type: double}
