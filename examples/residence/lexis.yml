source_note: Simulated data. The country and its figures are invented.
