"""The schema `raw`, and the checks that need more than one row: keys, totals, areas and extent."""
