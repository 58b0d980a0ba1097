"""Nonlinear fits: arrays in, arrays out, with no files, database or dbt inside."""
