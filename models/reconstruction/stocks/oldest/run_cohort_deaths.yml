models:
  - name: run_cohort_deaths
    description: >
      One row per run, cohort and turn of the year: the cohort's deaths from then to the run's end, on the area's last
      territory.
    config: {meta: {needs: [old_age_stocks=extinct_cohorts, grouped_stocks=cohorts]}}
    columns:
      - {name: run_id, data_type: integer}
      - {name: birth_year, data_type: integer}
      - {name: turn, data_type: integer}
      - {name: deaths_to_come, data_type: double}
