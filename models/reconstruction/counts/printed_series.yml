models:
  - name: printed_series
    description: One row per tabulation, category, area, year, date and sex of the input.

unit_tests:
  - name: unknown_age_and_the_excess_of_a_total_are_spread_unless_a_part_is_missing
    model: printed_series
    given:
      - input: ref('stg_counts')
        format: csv
        rows: |
          tabulation,area,sex,age_kind,age_from,age_to,count
          deaths,excess,male,known,0,49,30
          deaths,excess,male,known,50,130,50
          deaths,excess,male,unknown,,,15
          deaths,excess,male,total,,,100
          deaths,one_gap,male,known,0,49,
          deaths,one_gap,male,known,50,130,50
          deaths,one_gap,male,total,,,57
          deaths,no_total,male,known,0,49,
          deaths,no_total,male,known,50,130,50
          deaths,no_ages,male,known,0,130,0
          deaths,no_ages,male,unknown,,,4
    expect:
      rows:
        - {area: excess, total: 100, filler: null, factor: 1.25, has_ages: true, is_complete: true}  # 100 / 80
        - {area: one_gap, total: 57, filler: 7, factor: 1, has_ages: true, is_complete: true}  # 57 - 50
        - {area: no_total, total: null, filler: null, factor: 1, has_ages: true, is_complete: false}
        - {area: no_ages, total: 4, filler: null, factor: null, has_ages: false, is_complete: true}

  - name: both_sexes_together_are_used_only_where_they_say_more
    model: printed_series
    given:
      - input: ref('stg_counts')
        format: csv
        rows: |
          tabulation,area,sex,age_kind,age_from,age_to,count
          deaths,ages_by_sex,male,known,0,130,5
          deaths,ages_by_sex,unknown,known,0,130,1
          deaths,ages_by_sex,total,known,0,130,6
          deaths,ages_in_total,male,total,,,5
          deaths,ages_in_total,total,known,0,130,9
    expect:
      rows:
        - {area: ages_by_sex, sex: male, role: used}
        - {area: ages_by_sex, sex: unknown, role: spread}
        - {area: ages_by_sex, sex: total, role: check}
        - {area: ages_in_total, sex: male, role: check}
        - {area: ages_in_total, sex: total, role: used}
