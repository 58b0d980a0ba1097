models:
  - name: pooled_totals
    description: >
      A pool's size, the start of the input's own open group, and why no method can give it a table. One row per pool.
    config:
      meta: {needs: [deaths, population]}
    columns:
      - {name: pool_id, data_type: integer}
      - {name: area, data_type: varchar}
      - {name: first_year, data_type: integer}
      - {name: last_year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: first_age, data_type: integer}
      - {name: open_age, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: exposure, data_type: double}
      - {name: observed_open_age, data_type: integer}
      - {name: problem, data_type: varchar}
