models:
  - name: cohort_migration
    description: >
      Migration that can be given to a cohort. Where is_summed, the counts are the children's and include the moves
      between them, so only their difference is the area's own. One row per area, year, sex and birth_year.
    config:
      meta: {needs: [moves, migration]}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: birth_year, data_type: integer}
      - {name: immigrants, data_type: double}
      - {name: emigrants, data_type: double}
      - {name: is_summed, data_type: boolean}

unit_tests:
  - name: an_age_goes_half_to_each_of_its_cohorts
    model: cohort_migration
    given:
      - input: ref('count_members')
        format: csv
        rows: |
          tabulation,category,area,year,sex,series_id,is_own
          moves,in,A,2020,male,1,true
          moves,out,A,2020,male,2,true
          moves,in,parent,2020,male,1,false
      - input: ref('known_counts')
        format: csv
        rows: |
          series_id,age_from,age_to,birth_year,count
          1,20,21,,8
          2,19,20,2000,3
      - {input: ref('area_links'), rows: []}
      - {input: "source('raw', 'migration')", rows: []}
    expect:
      rows:
        - {area: A, birth_year: 2000, immigrants: 2, emigrants: 3}
        - {area: A, birth_year: 1999, immigrants: 4, emigrants: 0}
        - {area: A, birth_year: 1998, immigrants: 2, emigrants: 0}
