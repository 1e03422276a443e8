"""What a message asks for, apart from the figures that it gives."""

from collections.abc import Sequence
from typing import Any

from dialogs.reading.lexicon import Lexicon
from dialogs.reading.tokens import Token
from dialogs.reading.vocabulary.intents import REMARKS, REQUESTS, TERMS

REMARK_WORDS, REQUEST_WORDS, TERM_WORDS = Lexicon(REMARKS), Lexicon(REQUESTS), Lexicon(TERMS)
SPARE_WORDS = 3  # a remark with more words than this around it is part of some other sentence
# When a message has words of several flows, the most particular wins.
_FLOWS = ("timing", "tension_multi", "compound", "tension", "identify", "check", "motor", "length", "pulley", "speed")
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
    remarks = list(REMARK_WORDS.find(tokens))
    words = sum(token.text.isalnum() for token in tokens) - sum(match.end - match.start for match in remarks)
    said = [match.tags["do"] for match in remarks]
    if words > SPARE_WORDS:
        said = [remark for remark in said if remark in ("greet", "thank")]
    elif words:
        said = [remark for remark in said if remark not in ("agree", "deny")]
    if said:
        found["do"] = max(
            said, key=lambda remark: _COURTESIES.index(remark) if remark in _COURTESIES else len(_COURTESIES)
        )
    return {name: value for name, value in found.items() if value}
