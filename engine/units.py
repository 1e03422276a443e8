"""Conversions to the engine's units: mm, kW, rpm and N."""

INCH = 25.4
HP = 0.746
CV = 0.7355
KGF = 9.80665
