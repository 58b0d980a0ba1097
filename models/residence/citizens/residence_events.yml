models:
  - name: residence_events
    description: Citizens' events, usual and registered. One row per component, area, year, sex and birth_year.
