"""Cases kept as JSON lines.

`expect` maps a dotted path to a value (numbers within 0.5 %), `[value, tolerance]`, `{"has": x}`, `{"in": […]}`,
true for "present" or null for "absent". `*` in a path gathers over a list.
"""

import json
from pathlib import Path

import pytest


def load(path):
    return [json.loads(line) for line in (Path(__file__).parent / path).read_text("utf-8").splitlines()]


def dig(value, path):
    steps = path.split(".")
    for index, step in enumerate(steps):
        if step == "*":
            return [dig(item, ".".join(steps[index + 1 :])) for item in value]
        value = value[int(step)] if isinstance(value, list) else (value or {}).get(step)
    return value


def matches(result, expect):
    try:
        assert_matches(result, expect)
    except AssertionError:
        return False
    return True


def assert_matches(result, expect):
    for path, want in expect.items():
        got = dig(result, path)
        match want:
            case True:
                assert got is not None, path
            case {"in": choices}:
                assert got in choices, path
            case {"has": member}:
                assert member in got, path
            case [centre, tolerance]:
                assert got == pytest.approx(centre, abs=tolerance), path
            case int() | float():
                assert got == pytest.approx(want, rel=0.005), path
            case _:
                assert got == want, path
