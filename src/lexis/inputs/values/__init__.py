"""Parsers of single cells: numbers, dates, ages, causes and other labels, as people write them."""
