"""`lexis export`: the marts as files."""
