# Districts have too few deaths for yearly life tables, so theirs cover five years.
pool_years: {district: 5}
