"""Converters from the formats of data publishers to lexis input files."""
