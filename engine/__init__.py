"""The calculation: mm, kW and rpm in; frozen values and warning codes out. These three names are public."""

from engine.catalog.loader import load_catalog
from engine.catalog.rows import TableError
from engine.run import calculate

__all__ = ["TableError", "calculate", "load_catalog"]
