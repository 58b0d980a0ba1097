models:
  - name: pooled_cells
    description: Deaths and exposure summed over a pool, and null if any part is missing. One row per pool and age.
    config:
      meta: {needs: [[deaths], [population]]}
    columns:
      - {name: pool_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: exposure, data_type: double}
      - {name: is_group_start, data_type: boolean}
unit_tests:
  - name: a_pool_has_the_ages_and_groups_that_its_series_share
    model: pooled_cells
    given:
      - input: ref('pooled_series')
        format: sql
        rows: select 1 as pool_id, 1 as first_age, [7, 8] as series_ids, null::varchar as problem
      - input: ref('mortality_cells')
        rows:
          - {series_id: 7, age: 0, deaths: 9, exposure: 10, is_group_start: true}
          - {series_id: 7, age: 1, deaths: 1, exposure: 10, is_group_start: false}
          - {series_id: 7, age: 2, deaths: 2, exposure: 10, is_group_start: true}
          - {series_id: 8, age: 1, deaths: 3, exposure: 20, is_group_start: true}
          - {series_id: 8, age: 2, deaths: null, exposure: 20, is_group_start: false}
    expect:
      rows:
        - {age: 1, deaths: 4, exposure: 30, is_group_start: true}  # the first age always starts a group
        - {age: 2, deaths: null, exposure: 30, is_group_start: false}
