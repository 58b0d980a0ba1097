models:
  - name: residence_stocks
    description: Citizens and foreigners in the model's areas. One row per area, year, sex and age.
