models:
  - name: death_runs
    description: >
      One row per area, sex and unbroken run of years with deaths by age on one territory, where the area has stocks of
      its own.
    config: {meta: {needs: [[deaths], [population]]}}
    columns:
      - {name: run_id, data_type: integer}
      - {name: area, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: era, data_type: bigint}
      - {name: first_year, data_type: integer}
      - {name: last_year, data_type: integer}
