models:
  - name: life_table_statuses
    description: >
      Why a table is not estimable or not reliable, and from which age its variance treats it as one group. One row
      per table.
    config:
      meta: {needs: [deaths, population]}
    columns:
      - {name: table_id, data_type: integer}
      - {name: top_age, data_type: integer}
      - {name: capped_age, data_type: integer}
      - {name: capped_survivors, data_type: double}
      - {name: tail_age, data_type: integer}
      - {name: failure, data_type: varchar}
      - {name: caution, data_type: varchar}
