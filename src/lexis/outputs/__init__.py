"""Read-only uses of a finished warehouse."""
