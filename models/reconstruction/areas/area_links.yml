models:
  - name: area_links
    description: One row per area, parent and year.
    config: {meta: {needs: [hierarchy, municipalities]}}
    columns:
      - {name: area, data_type: varchar}
      - {name: parent, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: level, data_type: varchar}
      - {name: is_derived, data_type: boolean}
      - {name: height, data_type: integer}
      - {name: siblings, data_type: bigint}
