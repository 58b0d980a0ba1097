"""`lexis explain`: how one cell came about, read back from the tables that the build left behind."""
