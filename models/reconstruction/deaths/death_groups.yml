models:
  - name: death_groups
    description: >
      One row per age group, single ages and empty groups too, of each series that has grouped deaths to split.
    config: {meta: {needs: [grouped_deaths]}}
    columns:
      - {name: series_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: age_to, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: grouped_deaths, data_type: double}
      - {name: starts_at_upper, data_type: boolean}
