models:
  - name: residence_eu_estimates
    description: Unregistered EU citizens in the whole country. One row per year.

unit_tests:
  - name: year_without_workers_follows_the_resident_eu_citizens
    model: residence_eu_estimates
    description: 2015 has a quarter of 400 workers. 2014 has half as many residents, and 2010 none to scale by.
    given:
      - input: source('raw', 'residence_eu_workers')
        format: csv
        rows: |
          year,citizenship,employees,self_employed
          2010,SK,100,0
          2015,SK,300,100
      - input: ref('residence_eu_shares')
        format: csv
        rows: |
          citizenship,share
          SK,0.25
      - input: ref('residence_counts')
        format: csv
        rows: |
          tabulation,category,year,count
          foreigners,eu,2011,250
          foreigners,eu,2014,500
          foreigners,eu,2015,1000
    expect:
      format: csv
      rows: |
        year,unregistered_eu
        2011,25
        2014,50
        2015,100
