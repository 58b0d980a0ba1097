unrecorded_cells_keep_given_cells_and_yearly_totals:
  warehouse: historical
  sql: update reconstruction.unrecorded_cells set deaths = deaths + 1 where year = 1915 and birth_year = 1890
cohort_survivors_follow_from_the_probabilities:
  warehouse: historical
  sql: update cohort_life_tables set death_probability = 0.5 where birth_year = 1890 and age = 40
no_cohort_probability_rests_on_an_untrusted_year:
  warehouse: historical
  sql: update mortality.cohort_probabilities set method = 'observed' where birth_year = 1900 and age = 38
gap_effects_add_up_to_the_loss_of_life_expectancy:
  warehouse: historical
  sql: update mortality_gap_effects set direct_years_lost = direct_years_lost + 0.01 where birth_year = 1890
