"""Failures that an operator can act on."""


class FatalError(Exception):
    """Printed as it is, with no traceback, before a non-zero exit."""
