# Cohort sizes split ages 0 and 1 in the early years of age groups.
cohort_size_split_years: [1880, 1894]

# This estimate has everybody a year too old. Remove the setting to see the finding that says so.
set_aside_stocks:
  - {date: 1935-07-01}

# Period tables take the rates as they are, and smooth only old age.
life_table_methods: [hmd]
source_note: Simulated data. The country and its figures are invented.
