models:
  - name: standardised_rates
    description: >
      Directly standardised rates per person-year with their variance, and expected deaths. obstacle says why there is
      no rate. One row per area, period, sex and chapter.
    config:
      meta: {needs: [[deaths, deaths_by_cause], [population]]}
    columns:
      - {name: area, data_type: varchar}
      - {name: first_year, data_type: integer}
      - {name: last_year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: chapter, data_type: varchar}
      - {name: reference_area, data_type: varchar}
      - {name: first_age, data_type: integer}
      - {name: last_age, data_type: integer}
      - {name: age_groups, data_type: integer}
      - {name: deaths, data_type: double}
      - {name: expected_deaths, data_type: double}
      - {name: rate, data_type: double}
      - {name: variance, data_type: double}
      - {name: obstacle, data_type: varchar}

unit_tests:
  - name: rates_are_weighted_and_deaths_are_expected_at_the_top_rates
    model: standardised_rates
    given:
      - input: ref('standard_cells')
        format: csv
        rows: |
          area,year,sex,chapter,age,is_boundary,weight,deaths,exposure
          A,2019,total,all,0,true,3,1,4
          A,2020,total,all,0,true,3,1,12
          A,2019,total,all,50,true,0.5,1,1
          A,2020,total,all,50,true,0.5,1,3
          A,2019,total,all,70,true,0.5,2,3
          A,2020,total,all,70,false,0.5,0,1
          T,2019,total,all,0,true,3,24,64
          T,2020,total,all,0,true,3,8,64
          T,2019,total,all,50,true,0.5,8,8
          T,2020,total,all,50,true,0.5,8,8
          T,2019,total,all,70,true,0.5,8,16
          T,2020,total,all,70,true,0.5,0,0
      - input: ref('stg_areas')
        rows: [{area: A, area_level: district}, {area: T, area_level: country}]
      - input: source('raw', 'level_settings')
        rows: [{level: district, pool_years: 2}, {level: country, pool_years: 1}]
      - input: ref('reference_areas')
        format: sql
        rows: select unnest(['A', 'T']) as area, 2020 as year, 'T' as reference_area
    expect:
      format: csv
      # A pools two years, and one of them merges ages 50 and 70: (3 * 2/16 + 1 * 4/8) / 4.
      # T's rates in those years are 32/128 and 24/32, so 16 * 0.25 + 8 * 0.75 are expected.
      rows: |
        area,last_year,rate,expected_deaths,obstacle
        A,2019,,,The period lacks a year.
        A,2020,0.21875,10,
        T,2019,0.46875,,
        T,2020,,16,An age group has no exposure.
