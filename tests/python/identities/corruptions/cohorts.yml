unrecorded_cells_keep_given_cells_and_yearly_totals:
  warehouse: historical
  sql: update reconstruction.unrecorded_cells set deaths = deaths + 1 where year = 1915 and birth_year = 1890
