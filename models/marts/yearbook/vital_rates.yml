models:
  - name: vital_rates
    description: >
      The events of a year and their crude rates, for both sexes together. What the input does not give is null, never
      zero. One row per area and year.
    config:
      meta: {needs: [deaths, births, births_by_mother, infant_deaths, marriages, divorces]}
    data_tests:
      - numbers_are_sound:
          name: vital_rates_are_sound
          arguments:
            counts:
              [birth_rate_per_1000, death_rate_per_1000, marriage_rate_per_1000, divorce_rate_per_1000,
               stillbirth_rate_per_1000, infant_mortality_per_1000, neonatal_mortality_per_1000,
               perinatal_mortality_per_1000]
            signed: [natural_increase_per_1000, net_migration_per_1000, total_increase_per_1000]
    columns:
      - {name: area, data_type: varchar, description: "{{ doc('area') }}"}
      - {name: area_name, data_type: varchar, description: "{{ doc('area_name') }}"}
      - {name: area_level, data_type: varchar, description: "{{ doc('area_level') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: population_start, data_type: double, description: "People on 1 January."}
      - {name: population_end, data_type: double, description: "People on 31 December."}
      - {name: exposure, data_type: double, description: "Person-years lived at all ages (P)."}
      - {name: births, data_type: double, description: "Live births (B)."}
      - {name: stillbirths, data_type: double, description: "Stillbirths (S)."}
      - {name: abortions, data_type: double, description: "Abortions of all kinds."}
      - {name: deaths, data_type: double, description: "Deaths at the ages that the input covers (D)."}
      - {name: infant_deaths, data_type: double, description: "Deaths under 1 year, where they were reported apart."}
      - {name: neonatal_deaths, data_type: double, description: "Deaths under 28 days."}
      - {name: early_neonatal_deaths, data_type: double, description: "Deaths under 7 days."}
      - {name: marriages, data_type: double, description: "Marriages."}
      - {name: divorces, data_type: double, description: "Divorces."}
      - {name: natural_increase, data_type: double, description: "Live births less deaths, in persons."}
      - {name: net_migration, data_type: double, description: "Immigrants less emigrants, in persons."}
      - {name: total_increase, data_type: double, description: "Natural increase plus net migration, in persons."}
      - {name: birth_rate_per_1000, data_type: double, description: "Live births per 1,000 person-years."}
      - {name: death_rate_per_1000, data_type: double, description: "Deaths per 1,000 person-years."}
      - {name: marriage_rate_per_1000, data_type: double, description: "Marriages per 1,000 person-years."}
      - {name: divorce_rate_per_1000, data_type: double, description: "Divorces per 1,000 person-years."}
      - {name: natural_increase_per_1000, data_type: double, description: "Natural increase per 1,000 person-years."}
      - {name: net_migration_per_1000, data_type: double, description: "Net migration per 1,000 person-years."}
      - {name: total_increase_per_1000, data_type: double, description: "Total increase per 1,000 person-years."}
      - name: stillbirth_rate_per_1000
        data_type: double
        description: Stillbirths per 1,000 live births and stillbirths.
      - name: infant_mortality_per_1000
        data_type: double
        description: Deaths under 1 year per 1,000 live births of the same year.
      - name: neonatal_mortality_per_1000
        data_type: double
        description: Deaths under 28 days per 1,000 live births.
      - name: perinatal_mortality_per_1000
        data_type: double
        description: Stillbirths and deaths under 7 days per 1,000 live births and stillbirths.
      - name: status
        data_type: varchar
        description: >
          `not_estimable` where there is no exposure, and so no crude rate, or where the deaths cover only some ages.
          Otherwise `ok`, and a rate is null only where its count is, or where there are no births to divide by.
      - {name: reason, data_type: varchar, description: "{{ doc('reason') }}"}
      - {name: break_note, data_type: varchar, description: "{{ doc('break_note') }}"}

unit_tests:
  - name: each_vital_rate_has_its_own_denominator
    model: vital_rates
    given:
      - input: ref('event_totals')
        format: csv
        rows: |
          tabulation,area,year,sex,total
          births,A,2020,female,48
          births,A,2020,male,48
          deaths,A,2020,total,64
          marriages,A,2020,total,32
          divorces,A,2020,total,16
      - input: ref('population_totals')
        rows: [{area: A, year: 2020, sex: total, exposure: 8000, first_age: 0}]
      - {input: ref('mortality_series'), rows: []}
      - {input: ref('deaths_grid'), rows: []}
      - input: ref('measure_totals')
        rows: [{area: A, year: 2020, measure: stillbirths, total: 32}]
      - input: ref('infant_death_totals')
        rows: [{area: A, year: 2020, infant_deaths: 12, neonatal_deaths: 6, early_neonatal_deaths: 4}]
      - input: ref('migration')
        rows: [{area: A, year: 2020, net_migration: -8}]
      - input: ref('stg_areas')
        rows: [{area: A, area_level: district}, {area: B, area_level: district}]
      - input: ref('break_notes')
        rows: [{area: A, year: 2020, topic: vital, break_note: new form}]
    expect:
      rows:
        - birth_rate_per_1000: 12  # 96 / 8000
          death_rate_per_1000: 8
          marriage_rate_per_1000: 4
          divorce_rate_per_1000: 2
          stillbirth_rate_per_1000: 250  # 32 / 128
          infant_mortality_per_1000: 125  # 12 / 96
          neonatal_mortality_per_1000: 62.5  # 6 / 96
          perinatal_mortality_per_1000: 281.25  # (32 + 4) / 128
          natural_increase: 32
          total_increase: 24
          natural_increase_per_1000: 4
          net_migration_per_1000: -1
          total_increase_per_1000: 3
          break_note: new form
  - name: a_vital_rate_without_its_counts_is_null
    model: vital_rates
    given:
      - input: ref('event_totals')
        format: csv
        rows: |
          tabulation,area,year,sex,total
          births,A,2001,total,0
          births,A,2002,total,16
          births,A,2003,total,16
          births,A,2004,total,16
      - input: ref('population_totals')
        format: csv
        rows: |
          area,year,sex,exposure,first_age
          A,2001,total,0,0
          A,2002,total,1000,0
          A,2003,total,1000,50
          A,2004,female,1000,0
      - input: ref('mortality_series')
        rows:
          - {area: A, year: 2001, has_infants: true}
          - {area: A, year: 2002, has_infants: true}
          - {area: A, year: 2003, has_infants: false}
      - input: ref('deaths_grid')
        format: csv
        rows: |
          area,year,sex,age,deaths_lower,deaths_upper
          A,2001,total,0,0,1
          A,2002,total,0,1,1
          A,2003,total,0,1,1
      - {input: ref('measure_totals'), rows: []}
      - {input: ref('infant_death_totals'), rows: []}
      - {input: ref('migration'), rows: []}
      - input: ref('stg_areas')
        rows: [{area: A, area_level: district}, {area: B, area_level: district}]
      - {input: ref('break_notes'), rows: []}
    expect:
      rows:
        # Nobody lives here, and nobody is born.
        - {year: 2001, birth_rate_per_1000: null, infant_mortality_per_1000: null, stillbirth_rate_per_1000: null}
        - {year: 2002, birth_rate_per_1000: 16, infant_mortality_per_1000: 125, stillbirth_rate_per_1000: null}
        # The population starts at 50, and the deaths at age 0 are an estimate.
        - {year: 2003, birth_rate_per_1000: null, infant_mortality_per_1000: null, stillbirth_rate_per_1000: null}
        # The men are missing.
        - {year: 2004, birth_rate_per_1000: null, infant_mortality_per_1000: null, stillbirth_rate_per_1000: null}
  - name: deaths_from_age_50_give_a_reason_and_no_crude_rate
    model: vital_rates
    given:
      - input: ref('event_totals')
        rows: [{tabulation: deaths, area: A, year: 2020, sex: total, total: 64, first_age: 50}]
      - input: ref('population_totals')
        rows: [{area: A, year: 2020, sex: total, exposure: 8000, first_age: 0}]
      - {input: ref('mortality_series'), rows: []}
      - {input: ref('deaths_grid'), rows: []}
      - {input: ref('measure_totals'), rows: []}
      - {input: ref('infant_death_totals'), rows: []}
      - {input: ref('migration'), rows: []}
      - input: ref('stg_areas')
        rows: [{area: A}]
      - {input: ref('break_notes'), rows: []}
    expect:
      rows: [{deaths: 64, death_rate_per_1000: null, status: not_estimable}]
