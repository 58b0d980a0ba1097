"""The one reader of input folders, and the settings."""
