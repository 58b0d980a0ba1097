models:
  - name: cohort_probabilities
    description: >
      Each cohort's probabilities of death, observed, bridged and closed. One row per area, sex, birth_year, is_baseline
      and age. The baseline, which only a cohort that crosses a mortality gap has, lacks the gap's factors.
