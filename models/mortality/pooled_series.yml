models:
  - name: pooled_series
    description: >
      A pool is what a life table is made from: the series of one area and sex over a period, or of both sexes for
      `total`. `problem` says why its counts cannot be summed. One row per area, period and sex.
    config:
      meta: {needs: [deaths, population]}
    columns:
      - {name: pool_id, data_type: integer}
      - {name: area, data_type: varchar}
      - {name: first_year, data_type: integer}
      - {name: last_year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: first_age, data_type: integer}
      - {name: series_ids, data_type: "integer[]"}
      - {name: problem, data_type: varchar}
