"""`lexis publish`: the marts as tables in PostgreSQL."""
