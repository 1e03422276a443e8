"""How a drive starts, and what surrounds it."""

from collections.abc import Sequence

from dialogs import slots
from dialogs.facts import NO_FACTS, Facts, withdrawn
from dialogs.reading.data.conditions import CONDITIONS, NEGATIONS
from dialogs.reading.reading import Context
from dialogs.reading.text.lexicon import Lexicon
from dialogs.reading.text.numbers import number_at
from dialogs.reading.text.tokens import Token, sound
from engine.catalog.model import Catalog

LEXICON = Lexicon(CONDITIONS)
SMOOTH_FROM_CYLINDERS = 4
_NEGATIONS = set(NEGATIONS.split("|"))
_DUTIES = {"ligero": "light", "liviano": "light", "mediano": "medium", "pesado": "heavy"}
_ASKED = {
    slots.START: (slots.START, {"directo": "direct", "suave": "soft", "pesado": "heavy"}),
    slots.MACHINE: (slots.DUTY, _DUTIES),
}


def conditions(tokens: Sequence[Token], said: Facts, context: Context, catalog: Catalog) -> Facts:
    """`said` is what else the message gave."""
    found, words = NO_FACTS, set()
    for match in LEXICON.find(tokens):
        tag, denied = match.tags[0], _denied(tokens, match.start)
        if isinstance(tag, str):
            words.add(f"no {tag}" if denied else tag)
        elif not denied:
            found |= tag[0].of(tag[1])
        elif context.facts.get(tag[0]) == tag[1]:  # only what it names: «sin variador» leaves a heavy start as it is
            found = withdrawn(tag[0]) | found
    if context.asking in _ASKED and 0 < len(tokens) <= 2 and not found:
        fact, answers = _ASKED[context.asking]
        found = fact.of(answers.get(tokens[-1].text)).stated()
    if "idler" in words:  # where it presses is seldom said; the worst place is never undersized, and is shown
        side, run = "inside" if "inside" in words else "outside", "slack" if "slack" in words else "tight"
        found |= slots.IDLER.of(f"{side}_{run}") | slots.IDLER_ASSUMED.of(not {side, run} <= words or None).stated()
    elif "no idler" in words and slots.IDLER in context.facts:
        found |= withdrawn(slots.IDLER)
    if "engine" in words and found.get(slots.START) != "heavy":
        found |= slots.START.of("soft" if _cylinders(tokens) >= SMOOTH_FROM_CYLINDERS else "heavy")
    if "of_impact" in words and any(token.key == sound("cargas") for token in tokens):  # not «trituradora de impacto»
        found |= slots.IMPACT.of(True)
    if "cogged" in words:
        found |= _cogged(said, context, catalog)
    named = slots.MACHINE in said or (slots.MACHINE in context.facts and context.asking is not slots.MACHINE)
    return found.without(slots.DUTY) if named else found


def _denied(tokens: Sequence[Token], start: int) -> bool:
    """«sin variador», «no tiene tensor»."""
    for token in reversed(tokens[max(0, start - 4) : start]):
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


def _cogged(said: Facts, context: Context, catalog: Catalog) -> Facts:
    """«B dentada» is BX."""
    if belt := said.get(slots.BELT):
        plain = belt.rstrip("0123456789.")
        return slots.BELT.of(belt.replace(plain, f"{plain}X", 1)) if f"{plain}X" in catalog.sections else NO_FACTS
    section = f"{said.get(slots.SECTION) or context.facts.get(slots.SECTION)}X"
    return slots.SECTION.of(section) if section in catalog.sections else NO_FACTS
