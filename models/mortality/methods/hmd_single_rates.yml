models:
  - name: hmd_single_rates
    description: >
      Observed rates, and the pool's own Kannisto curve from an age that both sexes share. One row per pool and age.
    config:
      meta: {needs: [[deaths], [population], [hmd]]}
    columns:
      - {name: pool_id, data_type: integer}
      - {name: area, data_type: varchar}
      - {name: last_year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: exposure, data_type: double}
      - {name: blend_age, data_type: integer}
      - {name: death_rate, data_type: double}
