models:
  - name: reference_areas
    description: >
      The top area whose rates give the expected deaths. Of several, it is the one with most areas below it. One row per
      area and year.
    config:
      materialized: ephemeral
      meta: {needs: [[deaths, deaths_by_cause], [population]]}
    columns:
      - {name: area, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: reference_area, data_type: varchar}
