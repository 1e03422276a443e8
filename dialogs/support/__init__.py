"""Reaching a person, and being forgotten."""
