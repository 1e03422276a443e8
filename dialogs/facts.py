"""What a person has said, as plain JSON values.

Most keys are a request's. The others (`power_unit`, `ratio`, `dust`, `assumed`…) matter only to the conversation.
"""

from typing import Any

from engine.catalog.model import Catalog
from engine.marking import read_marking
from engine.refusal import Refusal
from engine.request import Request
from engine.service import duty_of

Facts = dict[str, Any]

PULLEYS = ("driver_pulley", "driven_pulley")
REQUEST_KEYS = frozenset(Request.model_fields)
# A new value for the first makes these out of date.
OUTDATES = {
    "machine": ("duty", "machine_name"),
    "duty": ("machine", "machine_name"),
    "power_kw": ("motor_kw",),
    "driver_rpm": ("poles",),
    "driven_rpm": ("ratio",),
    "ratio": ("driven_rpm",),
    "idler": ("idler_assumed",),
    "belt": ("section", "belt_caveat", "outside_length_mm", "inside_length_mm"),
    "outside_length_mm": ("belt", "inside_length_mm"),
    "inside_length_mm": ("belt", "outside_length_mm"),
}


def pulley_fact(mm: float, unit: str, taken: str | None = None) -> Facts:
    """Whether it is a pitch diameter can depend on a section that is said later, so the unit is kept."""
    return {"mm": round(mm, 3), "unit": unit, "taken": taken if taken in ("pitch", "outside") else None}


def driven_rpm(facts: Facts) -> float | None:
    if "ratio" in facts and "driver_rpm" in facts:
        return float(round(facts["driver_rpm"] / facts["ratio"], 1))
    return facts.get("driven_rpm")


def present_rpm(facts: Facts) -> float | None:
    """The machine's speed as it stands: the one said, or roughly what its pulleys give."""
    if facts.keys() >= {"driver_rpm", *PULLEYS} and not driven_rpm(facts):
        return float(facts["driver_rpm"] * facts["driver_pulley"]["mm"] / facts["driven_pulley"]["mm"])
    return driven_rpm(facts)


def section_of(facts: Facts, catalog: Catalog) -> str | None:
    if "belt" in facts:
        try:
            return read_marking(facts["belt"], catalog).section
        except Refusal:
            return None
    return facts.get("section")


def merged(facts: Facts, new: Facts, catalog: Catalog, assumed: bool = False) -> Facts:
    """`new` over `facts`; None withdraws a fact."""
    stale = {old for key, value in new.items() if value is not None for old in OUTDATES.get(key, ())}
    if new.get("section") and new["section"] != section_of(facts, catalog):
        stale.add("belt")
    result = {key: value for key, value in facts.items() if key not in stale} | new
    guesses = [key for key in facts.get("assumed", ()) if key not in new and key not in stale]
    result["assumed"] = [*guesses, *(new if assumed else ())] or None
    return {key: value for key, value in result.items() if value is not None}


def as_request(facts: Facts, catalog: Catalog) -> Facts:
    request = {key: value for key, value in facts.items() if key in REQUEST_KEYS}
    if rpm := driven_rpm(facts):
        request["driven_rpm"] = rpm
    section = catalog.sections.get(section_of(facts, catalog) or "")
    for key in PULLEYS:
        if pulley := facts.get(key):
            metric_wedge = (
                pulley["unit"] != "in" and pulley["taken"] is None and section is not None and section.is_wedge
            )
            request[key] = {"pitch_mm" if pulley["taken"] == "pitch" or metric_wedge else "outside_mm": pulley["mm"]}
    return request


def known(facts: Facts, catalog: Catalog) -> Facts:
    """What was said, under a request's keys, with no assumption; `duty` is the machine's class by Rexon."""
    guesses = facts.get("assumed", ())
    said = {key: value for key, value in as_request(facts, catalog).items() if key not in guesses}
    if "ratio" in guesses:
        said.pop("driven_rpm", None)
    if said.get("machine") in catalog.machines:
        said["duty"] = duty_of(catalog, said["machine"], facts.get("power_kw", 0))
    return said
