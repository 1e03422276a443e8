"""A request in, its job's result out: as a value, or as JSON."""

from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any

from engine.catalog.loader import load_catalog
from engine.catalog.model import Catalog
from engine.design.cost import Prices
from engine.jobs.check import Check, check
from engine.jobs.compound import Compound, compound
from engine.jobs.identify import Identity, identify
from engine.jobs.length import Length, length
from engine.jobs.size import Sizing, size
from engine.jobs.speed import Speeds, speed
from engine.jobs.tension import Tensioning, tension
from engine.jobs.timing import Timing, timing
from engine.refusal import Refusal
from engine.request import Request

Result = Sizing | Check | Speeds | Length | Tensioning | Identity | Compound | Timing
DECIMALS = 4


def run(request: Request, catalog: Catalog, prices: Prices) -> Result:
    match request.job:
        case "size":
            return size(request, catalog, prices)
        case "compound":
            return compound(request, catalog, prices)
        case "check":
            return check(request, catalog)
        case "speed":
            return speed(request, catalog)
        case "length":
            return length(request, catalog)
        case "tension":
            return tension(request, catalog)
        case "identify":
            return identify(request, catalog)
        case "timing":
            return timing(request, catalog)


def calculate(request: object, catalog: Catalog | None = None, prices: Prices | None = None) -> dict[str, Any]:
    """What `correabot calc` prints for one request.

    >>> calculate({"job": "identify", "belt": "4L230"})["equivalents"]
    ['A21']
    """
    try:
        return as_json(run(Request.parse(request), catalog or load_catalog(), prices or {}))
    except Refusal as refusal:
        return as_json(refusal)


def as_json(outcome: Result | Refusal) -> dict[str, Any]:
    if isinstance(outcome, Refusal):
        details = {key: _plain(value) for key, value in outcome.details.items() if key != "problem"}
        return {"error": {**details, "code": outcome.code, "message": str(outcome)}}
    return dict(_plain(outcome))


def _plain(value: Any) -> Any:
    kind: Any = type(value)
    if kind is float:
        return round(value, DECIMALS)
    if kind is tuple:
        return [_plain(item) for item in value]
    if names := _field_names(kind):
        return {name: _plain(getattr(value, name)) for name in names}
    return value


@cache
def _field_names(kind: Any) -> tuple[str, ...]:
    return tuple(field.name for field in fields(kind)) if is_dataclass(kind) else ()
