models:
  - name: residence_move_indices
    description: Moves of usual residence per registered move. One row per direction, area, sex and age.

unit_tests:
  - name: index_divides_smoothed_counts_and_leaves_the_ends
    model: residence_move_indices
    description: >
      The register has 10 a year, and none at 24. At 22, the census gives (-3 x 20 + 12 x 20 + 17 x 70 + 12 x 20 - 3 x
      30) / 35 = 1520 / 35, and the register 380 / 35.
    given:
      - input: ref('residence_areas')
        format: csv
        rows: |
          area,census_year
          A,2011
      - input: ref('residence_coverage')
        format: csv
        rows: |
          tabulation,year
          registered_moves,2010
          registered_moves,2011
          registered_moves,2013
      - input: ref('residence_movers')
        format: csv
        rows: |
          tabulation,direction,area,year,sex,age,known_movers
          census_moves,in,A,2011,male,20,20
          census_moves,in,A,2011,male,21,20
          census_moves,in,A,2011,male,22,70
          census_moves,in,A,2011,male,23,20
          census_moves,in,A,2011,male,24,30
          registered_moves,in,A,2010,male,20,20
          registered_moves,in,A,2010,male,21,20
          registered_moves,in,A,2010,male,22,20
          registered_moves,in,A,2010,male,23,20
          registered_moves,in,A,2013,male,20,99
    expect:
      format: csv
      rows: |
        age,move_index
        20,2
        21,2
        22,4
        23,2
        24,1
