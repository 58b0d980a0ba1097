"""Splits age groups into single ages. Each function takes a batch of curves and keeps every group's total."""
