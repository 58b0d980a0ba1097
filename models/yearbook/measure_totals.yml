models:
  - name: measure_totals
    description: >
      Live births, stillbirths, abortions, induced abortions, immigrants and emigrants. A measure that is not recorded
      has no row. One row per area, year and measure.
    config:
      meta: {needs: [births_by_mother, abortions, migration]}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: measure, data_type: varchar}
      - {name: total, data_type: double}
      - {name: has_ages, data_type: boolean}
      - {name: is_own, data_type: boolean}
