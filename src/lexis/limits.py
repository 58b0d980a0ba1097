"""The bounds of the data that lexis takes."""

# An open age group ends here. The SQL models spell the number out.
OLDEST_AGE = 130
FIRST_YEAR, LAST_YEAR = 1500, 2200
MOST_CELLS = 500_000_000
