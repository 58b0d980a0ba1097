spreading_unknowns_keeps_every_resident: update residence.residence_counts set count = count + 1 where age = 30
moving_deaths_keeps_the_national_total: update usual_residence_deaths set deaths = deaths + 1 where area = 'N1'
internal_moves_create_nobody: update usual_residence_internal_moves set moves_in = moves_in + 1 where area = 'N1'
usual_residence_balance_closes_for_every_cohort: update usual_residence_balance set deaths = 0 where birth_year = 1940
usual_residence_bridge_adds_up: update usual_residence_bridge set census_difference = 0 where area = 'N1'
usual_residence_models_are_the_sums_of_their_parts: update usual_residence_population set irregular = 0 where age = 30
usual_residence_population_is_never_negative: update usual_residence_population set irregular = -1 where age = 30
usual_citizens_are_those_of_the_balance: update usual_residence_population set citizens = 0 where age = 30
