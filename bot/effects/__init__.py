"""Carries out what `step` asks for, in the same transaction as the turn."""
