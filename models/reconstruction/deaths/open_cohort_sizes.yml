models:
  - name: open_cohort_sizes
    description: >
      One row per series and cohort in its open group: r(c) of the HMD protocol, the cohort's size against its
      neighbours', as seen in its deaths at the five ages before the group's.
    config: {meta: {needs: [[grouped_deaths], [ungrouping=spline]]}}
    columns:
      - {name: series_id, data_type: integer}
      - {name: birth_year, data_type: integer}
      - {name: relative_size, data_type: double}
