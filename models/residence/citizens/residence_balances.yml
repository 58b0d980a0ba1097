models:
  - name: residence_balances
    description: The citizens' balance in the model's areas. One row per area, year, sex and birth_year.

unit_tests:
  - name: cohort_is_floored_and_carries_on_from_zero
    model: residence_balances
    description: The deaths of 2012 are of an older cohort, which the oldest one holds. Some of 2013 are missing.
    given:
      - input: ref('residence_years')
        format: csv
        rows: |
          area,year,oldest_cohort
          A,2011,2011
          A,2012,2011
          A,2013,2011
      - input: ref('residence_counts')
        format: csv
        rows: |
          tabulation,sex
          census,male
      - input: ref('residence_balance_entries')
        format: csv
        rows: |
          component,area,year,sex,birth_year,count
          census,A,2011,male,2011,5
          deaths,A,2012,male,2010,8
          moves_in,A,2013,male,2011,2
          deaths,A,2013,male,2012,
    expect:
      format: csv
      rows: |
        year,birth_year,population_start,floor_adjustment,population_end
        2011,2011,5,0,5
        2012,2011,5,3,0
        2013,2011,0,0,2
        2012,2012,0,0,0
        2013,2012,0,,
        2013,2013,0,0,0
