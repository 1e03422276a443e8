"""What a message asks for, apart from the figures that it gives."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from dialogs.reading.entities.items import Item
from dialogs.reading.reading import Context
from dialogs.reading.speeds import is_motor_speed
from dialogs.reading.text.lexicon import Lexicon
from dialogs.reading.text.tokens import Token
from dialogs.reading.vocabulary.intents import POLITE, REMARKS, REQUESTS, TERMS

REMARK_WORDS, REQUEST_WORDS, TERM_WORDS = Lexicon(REMARKS), Lexicon(REQUESTS), Lexicon(TERMS)
SPARE_WORDS = 3  # a remark with more words than this around it is part of some other sentence
# When a message has words of several flows, the most particular wins.
_FLOWS = ("timing", "tension_multi", "tension", "identify", "check", "motor", "length", "pulley", "speed", "compound")
_ONLY_ALONE = ("agree", "deny", "restart", "cancel", "back")  # «el motor es nuevo» starts nothing anew
_POLITE = set(POLITE.split("|"))
_COURTESIES = ("agree", "deny", "greet", "thank")


def wishes(tokens: Sequence[Token]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    flows = []
    # «se me quema» is «se quema».
    plain = [
        token
        for i, token in enumerate(tokens)
        if not (token.text in ("me", "le", "nos", "les") and i and tokens[i - 1].text == "se")
    ]
    for match in REQUEST_WORDS.find(plain):
        flows += [match.tags["flow"]] if match.tags.get("flow") else []
        bearings = match.tags.get("symptom") == "hot_bearings"
        found = found | match.tags if bearings else match.tags | found
    found["flow"] = min(flows, key=lambda flow: _FLOWS.index(flow) if flow in _FLOWS else len(_FLOWS), default=None)
    if found.get("question"):
        found["term"] = next((match.tags["term"] for match in TERM_WORDS.find(tokens)), None)
    return {name: value for name, value in (found | _remark(tokens)).items() if value}


def _remark(tokens: Sequence[Token]) -> dict[str, Any]:
    """`exactly` is set when the message says nothing else."""
    remarks = list(REMARK_WORDS.find(tokens))
    used = {place for match in remarks for place in range(match.start, match.end)}
    spare = [
        token
        for place, token in enumerate(tokens)
        if place not in used and token.text.isalnum() and token.text not in _POLITE
    ]
    said = [match.tags["do"] for match in remarks]
    if len(spare) > SPARE_WORDS:
        said = [remark for remark in said if remark in ("greet", "thank")]
    elif spare:
        said = [remark for remark in said if remark not in _ONLY_ALONE]
    do = max(said, key=lambda one: _COURTESIES.index(one) if one in _COURTESIES else len(_COURTESIES), default=None)
    return {"do": do, "exactly": do and not spare}


def refine(found: dict[str, Any], items: list[Item], context: Context) -> None:
    """What kinds of figure a message holds can tell its flow, and the flow changes what each figure can be."""
    cues = {item.get(tag) for item in items for tag in ("unit", "topic", "taken")}
    wished, words = found.get("flow"), [item for item in items if not item.is_small_word]
    if any(item.get("correction") or item.get("no") or item.text in ("son", "es") for item in items):
        found["correction"] = True
    if wished == "motor":
        speeds = sum(is_motor_speed(item.value) or item.get("unit") == "poles" for item in items)
        if speeds < 2 and (cues & {"HP", "CV", "kW"} or context.flow in ("size", "compound", "check")):
            del found["flow"]  # another power, or a correction to the drive in hand
    elif wished == "compound" and any(a.text == "contraeje" and b.value >= 100 for a, b in pairwise(words)):
        del found["flow"]  # a mill's own countershaft, whose speed is given
    elif wished in (None, "length") and context.asking is None and not any(item.get("named") for item in items):
        measured = cues & {"width", "outside", "inside"} or ("length" in cues and not wished and found.get("belts"))
        if "teeth" in cues or any(item.text in ("z1", "z2") for item in items):
            found["flow"] = "timing"
        elif measured and not cues & {"pulley", "centre", "rpm"} and any(item.number for item in items):
            found["flow"] = "identify"
