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
unit_tests:
  - name: two_sexes_make_a_total_and_pass_their_problems_on
    model: pooled_series
    given:
      - input: ref('area_ancestors')
        rows: []
      - input: ref('mortality_periods')
        format: sql
        rows: |
          select 'A' as area, 2020 as first_year, 2020 as last_year, ['czso'] as methods, true as methods_are_chosen
      - input: ref('mortality_series')
        format: csv
        rows: |
          series_id,area,year,sex,first_age,has_deaths,has_exposure,last_age
          1,A,2020,female,15,true,true,49
          2,A,2020,male,0,true,true,
    expect:
      rows:
        - {sex: female, first_age: 15, problem: "The data for 2020 stops at age 49, with no open group."}
        - {sex: male, first_age: 0, problem: null}
        - {sex: total, first_age: 15, problem: "The data for 2020 stops at age 49, with no open group."}
