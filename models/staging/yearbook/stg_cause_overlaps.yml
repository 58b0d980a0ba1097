models:
  - name: stg_cause_overlaps
    description: >
      Pairs of causes that share codes. Of the causes that contain one, the smallest has the greatest closeness. One row
      per cause and wider_cause.
    config:
      meta: {needs: [deaths_by_cause]}
    columns:
      - {name: cause, data_type: varchar}
      - {name: wider_cause, data_type: varchar}
      - {name: closeness, data_type: bigint}
      - {name: is_contained, data_type: boolean}
      - {name: is_within_chapter, data_type: boolean}
