models:
  - name: fertility_cells
    description: >
      Rates per woman-year. girls_rate is null where the child's sex is not given. One row per area, year and single
      age.
    config:
      meta: {needs: [[births_by_mother, population], [abortions, population]]}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: age, data_type: integer}
      - {name: exposure, data_type: double}
      - {name: is_group_start, data_type: boolean}
      - {name: fertility_rate, data_type: double}
      - {name: stillbirth_rate, data_type: double}
      - {name: abortion_rate, data_type: double}
      - {name: induced_abortion_rate, data_type: double}
      - {name: girls_rate, data_type: double}
