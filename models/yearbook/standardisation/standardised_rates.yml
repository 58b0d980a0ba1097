models:
  - name: standardised_rates
    description: >
      Directly standardised rates per person-year with their variance, and expected deaths. obstacle says why there is
      no rate. One row per area, period, sex and chapter.
    config:
      meta: {needs: [[deaths, population], [deaths_by_cause, population]]}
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
