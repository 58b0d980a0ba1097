select wilmoth_share, cohort_share, infant_mortality
from fits.wilmoth_shares as shares
inner join reconstruction.squares_to_split using (series_id, age, method)
where series_id = $series_id and age = $age and method = 'wilmoth' and shares.given_share is null
limit 1
