models:
  - name: cohort_cells
    description: >
      What a cohort's table is counted from: those who reach an age (entrants), their deaths before the next birthday,
      the years that the dying live at that age, and all the years lived at it. One row per area, sex, birth_year and age.
