"""Finds the table in a sheet, long or wide, and turns its cells into typed rows."""
