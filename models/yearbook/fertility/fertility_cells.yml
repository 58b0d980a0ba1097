models:
  - name: fertility_cells
    description: >
      Rates per woman-year. girls_rate is null where the child's sex is not given. One row per area, year and single
      age.
    config:
      meta: {needs: [[births_by_mother, abortions], [population]]}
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

unit_tests:
  - name: an_open_group_is_cut_in_width_and_in_exposure
    model: fertility_cells
    given:
      - input: ref('grouped_counts')
        format: csv
        rows: |
          tabulation,category,area,year,sex,age_from,age_to,count
          births_by_mother,live,A,2020,female,0,16,16
          births_by_mother,live,A,2020,male,0,16,48
          births_by_mother,live,A,2020,female,17,17,1
          births_by_mother,live,A,2020,female,18,130,4
          abortions,induced,A,2020,total,15,15,25
          abortions,spontaneous,A,2020,total,15,15,25
      - input: ref('fertility_ages')
        rows:
          - {tabulation: births_by_mother, year: 2020, first_age: 0, last_age: 130}
          - {tabulation: abortions, year: 2020, first_age: 15, last_age: 15}
      - input: ref('measure_totals')
        rows:
          - {area: A, year: 2020, measure: live_births, has_ages: true}
          - {area: A, year: 2020, measure: abortions, has_ages: true}
          - {area: A, year: 2020, measure: induced_abortions, has_ages: true}
      - input: ref('exposures')
        format: csv
        rows: |
          area,year,sex,age,exposure
          A,2020,female,14,999
          A,2020,female,15,100
          A,2020,female,16,156
          A,2020,female,17,0
          A,2020,female,18,32
          A,2020,female,19,999
          A,2020,male,15,999
      - input: source('raw', 'settings')
        rows: [{fertility_first_age: 15, fertility_last_age: 18}]
      - input: source('raw', 'population')
        rows: [{area: A}]
    expect:
      format: csv
      # 64 births to 256 women aged 15 and 16; no women aged 17; 4 births to the 32 aged 18.
      rows: |
        age,fertility_rate,girls_rate,abortion_rate,induced_abortion_rate,stillbirth_rate
        15,0.25,0.0625,0.5,0.25,
        16,0.25,0.0625,0,0,
        17,,,0,0,
        18,0.125,0.125,0,0,
