"""A doubt answered in words instead of with a button."""

from dialogs.conversation.filling import subject
from dialogs.facts import Facts
from dialogs.reading.entities.items import CUES
from dialogs.reading.message import read, words_of
from dialogs.reading.reading import Context, Reading
from dialogs.reading.text.tokens import Token
from dialogs.state import Doubt
from dialogs.wording.facts import reading_labels
from engine.catalog.model import Catalog

LONGEST_ANSWER = 12  # tokens


def settled_by(text: str, reading: Reading, doubt: Doubt, catalog: Catalog) -> Facts | None:
    """«caballos», «la del motor», «de pistón» or «50 Hz» picks the one reading that it fits."""
    tokens = words_of(text)
    agreeing = [facts for facts in doubt.readings if reading.facts.items() <= facts.items()]
    if reading.facts and not reading.doubts and len(agreeing) == 1:
        return agreeing[0]
    brings_figures = any(token.is_figure for token in tokens) and reading.keys
    if len(tokens) > LONGEST_ANSWER or brings_figures or reading.wishes.keys() & {"question", "dont_know"}:
        return None
    if any(token.text == "no" for token in tokens):
        return None
    together = read(f"{doubt.said} {text}", Context(), catalog).facts  # «12,5» and «CV»; «cinta» and «de cajas»
    if subject(doubt) in ("machine", "power_kw") and subject(doubt) in together:
        return together
    said = _meanings(tokens)
    labels = [_meanings(words_of(label)) for label in reading_labels(doubt, catalog)]
    shared = set.intersection(*labels) if len(labels) > 1 else set()
    fitting = [facts for facts, label in zip(doubt.readings, labels, strict=True) if said & (label - shared)]
    return fitting[0] if len(fitting) == 1 else None


def _meanings(tokens: list[Token]) -> set[object]:
    """The telling words, with units and owners by what they mean."""
    found: set[object] = {token.key for token in tokens if len(token.text) > 3}
    for match in CUES.find(tokens):
        if (unit := match.tags.get("unit")) not in (None, "foreign"):
            found.add(unit)
        if abs(match.tags.get("owner", 0)) == 6:
            found.add(match.tags["owner"])
    return found
