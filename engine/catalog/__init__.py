"""The makers' tables, as values."""
