"""Prices and quotations."""
