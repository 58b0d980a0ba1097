models:
  - name: stock_groups
    description: >
      One row per closed age group, single ages and empty groups too, of each stock that has groups to split.
    config: {meta: {needs: [grouped_population]}}
    columns:
      - {name: stock_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: age_to, data_type: integer}
      - {name: count, data_type: double}
