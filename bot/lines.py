"""JSON, a value a line."""

import json
from collections.abc import Iterable

from engine import calculate
from engine.catalog.model import Catalog
from engine.design.cost import Prices

# Python's own `splitlines` breaks a line at these.
_LINE_BREAKS = str.maketrans({char: f"\\u{ord(char):04x}" for char in "\x85\u2028\u2029"})


def print_json(value: object) -> None:
    print(json.dumps(value, ensure_ascii=False).translate(_LINE_BREAKS), flush=True)


def calculate_lines(lines: Iterable[str], catalog: Catalog, prices: Prices) -> None:
    for line in filter(None, map(str.strip, lines)):
        try:
            request = json.loads(line)
        except (ValueError, RecursionError) as error:
            print_json({"error": {"code": "invalid_json", "message": f"this line is not JSON: {error}"}})
        else:
            print_json(calculate(request, catalog, prices))
