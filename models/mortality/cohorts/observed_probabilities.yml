models:
  - name: observed_probabilities
    description: >
      Probabilities of death from counts of trusted years, up to the age from which a table is closed. Under the HMD's
      rules a cohort past 90 borrows the counts of older ones. One row per area, sex, birth_year and age.
