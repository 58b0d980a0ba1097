models:
  - name: small_area_standards
    description: The pool whose czso curve a small_area table would borrow. One row per pool.
    config:
      meta: {needs: [[deaths], [population], [small_area]]}
    columns:
      - {name: pool_id, data_type: integer}
      - {name: standard_id, data_type: integer}
      - {name: standard_area, data_type: varchar}
      - {name: standard_deaths, data_type: double}
unit_tests:
  - name: the_standard_is_the_nearest_large_ancestor_or_else_the_largest
    model: small_area_standards
    given:
      - input: ref('input_files')
        rows: []
      - input: source('raw', 'settings')
        rows:
          - {standard_deaths: 1000}
      - input: ref('pooled_totals')
        format: csv
        rows: |
          pool_id,area,first_year,last_year,sex,first_age,deaths
          1,village,2020,2020,male,0,5
          2,region,2020,2020,male,0,1000
          3,country,2020,2020,male,0,9000
          4,village,2020,2020,female,0,5
          5,region,2020,2020,female,0,300
          6,country,2020,2020,female,0,900
      - input: ref('area_ancestors')
        rows:
          - {area: village, year: 2020, ancestor: village, distance: 0}
          - {area: village, year: 2020, ancestor: region, distance: 1}
          - {area: village, year: 2020, ancestor: country, distance: 2}
    expect:
      rows:
        - {pool_id: 1, standard_area: region}
        - {pool_id: 4, standard_area: country}
