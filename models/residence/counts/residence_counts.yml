models:
  - name: residence_counts
    description: >
      Counts with unknown ages, sexes and areas spread. One row per tabulation, category, area, origin, year, sex and
      age.
    data_tests:
      - totals_match:
          name: spreading_unknowns_keeps_every_resident
          arguments: {column_name: count, other: ref('residence_parts'), keys: [tabulation, category, year]}
