seeds:
  - name: european_standard_population
    description: Eurostat's European Standard Population of 2013, per 100,000. An age_to of 130 marks the open group.
    config:
      column_types: {age_from: integer, age_to: integer, weight: double}
