"""How a drive starts, and what surrounds it."""

from collections.abc import Sequence

from dialogs.facts import Facts
from dialogs.reading.reading import Context, Reading
from dialogs.reading.text.lexicon import Lexicon, Match
from dialogs.reading.text.numbers import number_at
from dialogs.reading.text.tokens import Token, sound
from dialogs.reading.vocabulary.conditions import CONDITIONS, NEGATIONS
from engine.catalog.model import Catalog

LEXICON = Lexicon(CONDITIONS)
SMOOTH_FROM_CYLINDERS = 4
_NEGATIONS = set(NEGATIONS.split("|"))
_ASKED = {
    "start": {"directo": "direct", "suave": "soft", "pesado": "heavy"},
    "machine": {"ligero": "light", "liviano": "light", "mediano": "medium", "pesado": "heavy"},
}


def read_conditions(tokens: Sequence[Token], context: Context, catalog: Catalog, reading: Reading) -> None:
    said: Facts = {}
    for match in LEXICON.find(tokens):
        if not _denied(tokens, match):
            said |= match.tags
        else:  # withdraws only what it names: «sin variador» leaves a heavy start as it is
            said = {key: None for key, value in match.tags.items() if value in (True, context.facts.get(key))} | said
    if (
        len(tokens) <= 2
        and not said
        and tokens
        and (value := _ASKED.get(context.asking or "", {}).get(tokens[-1].text))
    ):
        said["start" if context.asking == "start" else "duty"] = value
    side, run = said.pop("idler_side", None), said.pop("idler_run", None)
    if said.get("idler"):
        del said["idler"]
        places = [
            f"{a}_{b}"
            for a in ([side] if side else ["inside", "outside"])
            for b in ([run] if run else ["slack", "tight"])
        ]
        # Where it presses is seldom said. The worst place is never undersized, and the result shows it.
        reading.facts |= {"idler": places[-1], "idler_assumed": len(places) > 1 or None}
    if said.pop("engine", None) and said.get("start") != "heavy":
        said["start"] = "soft" if _cylinders(tokens) >= SMOOTH_FROM_CYLINDERS else "heavy"
    if said.pop("cogged", None) and context.flow != "timing":
        _cogged(context, catalog, reading)
    if said.get("impact") is False:  # «trituradora de impacto» is a kind of crusher; «cargas de impacto» are impacts
        said["impact"] = any(token.key == sound("cargas") for token in tokens) or None
    if "machine" in reading.keys or ("machine" in context.facts and context.asking != "machine"):
        said.pop("duty", None)
    reading.facts |= {key: value for key, value in said.items() if value is not None or key in context.facts}


def _denied(tokens: Sequence[Token], match: Match) -> bool:
    """«sin variador», «no tiene tensor»."""
    for token in reversed(tokens[max(0, match.start - 4) : match.start]):
        if token.text in _NEGATIONS:
            return True
        if not token.text.isalpha() or token.text in ("y", "pero", "sino", "para", "se"):
            break
    return False


def _cylinders(tokens: Sequence[Token]) -> float:
    for i in range(len(tokens) - 1):
        if tokens[i + 1].key == sound("cilindros") and (number := number_at(tokens, i)):
            return number.values[0]
    return 1


def _cogged(context: Context, catalog: Catalog, reading: Reading) -> None:
    """«B dentada» is BX."""
    if (belt := reading.facts.get("belt")) and (plain := belt.rstrip("0123456789.")) + "X" in catalog.sections:
        reading.facts["belt"] = f"{plain}X{belt.removeprefix(plain)}"
    elif (
        section := reading.facts.get("section") or context.facts.get("section")
    ) and f"{section}X" in catalog.sections:
        reading.facts["section"] = f"{section}X"
    elif not (belt or section) and context.flow in (None, "size"):
        reading.offer("dentada", [{"section": name} for name in ("AX", "BX", "CX")])
