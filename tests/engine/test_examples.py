"""The manuals' worked examples, with their printed results."""

import pytest

from engine import calculate
from tests.cases import assert_matches, load


@pytest.mark.parametrize("case", load("engine/examples.jsonl"), ids=lambda case: case["name"])
def test_example(case):
    assert_matches(calculate(case["request"]), case["expect"])
