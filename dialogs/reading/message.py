"""The reader's stages, in order."""

from dataclasses import replace

from dialogs.reading import corrections, intent
from dialogs.reading.entities import conditions, machines
from dialogs.reading.entities.belts import read_belts
from dialogs.reading.entities.hours import read_clock
from dialogs.reading.entities.items import CUES, itemise
from dialogs.reading.entities.quantities import quantities
from dialogs.reading.owners import assign_owners
from dialogs.reading.reading import Context, Reading
from dialogs.reading.roles import assign_roles
from dialogs.reading.text import numbers
from dialogs.reading.text.lexicon import keys
from dialogs.reading.text.spelling import Speller
from dialogs.reading.text.tokens import Token, tokenise
from dialogs.reading.values import read_values
from dialogs.reading.vocabulary.cues import PLAIN
from engine.catalog.model import Catalog

MAX_FIGURES = 40  # no drive has more; past this a message is refused unread

VOCABULARY = {*CUES.words, *machines.WORDS, *conditions.LEXICON.words, *intent.REQUEST_WORDS.words}
_SPELLER = Speller(
    targets=VOCABULARY | {word for word in numbers.WORDS if len(word) > 8},
    correct={*numbers.WORDS, *numbers.PARTS, *intent.REMARK_WORDS.words, *intent.TERM_WORDS.words, *keys(PLAIN)},
)


def words_of(text: str) -> list[Token]:
    return _SPELLER.mend(tokenise(text))


def read(text: str, context: Context, catalog: Catalog) -> Reading:
    """
    >>> from engine import load_catalog
    >>> read("torno de medio caballo, de 1.750 a 600 vueltas", Context(), load_catalog()).facts
    {'machine': 'machine_tool', 'power_kw': 0.373, 'power_unit': 'HP', 'driver_rpm': 1750.0, 'driven_rpm': 600.0}
    """
    tokens = words_of(text)
    figures = [token for token in tokens if token.is_figure or (token.key in numbers.WORDS and token.text[:2] != "un")]
    if len(figures) > MAX_FIGURES:
        return Reading(wishes={"too_long": True})
    reading = Reading(wishes=intent.wishes(tokens))
    named = machines.mentions(tokens, context.taught)
    items = itemise(tokens, named)
    intent.refine(reading.wishes, items, context)
    context = replace(context, flow=reading.wishes.get("flow") or context.flow)
    machines.read_machine(tokens, named, context, reading)
    items = read_clock(read_belts(items, context, catalog, reading), context, reading)
    if "profile" in reading.facts:
        context = replace(context, flow="timing")
    found = quantities(items)
    assign_roles(found, context)
    assign_owners(found)
    read_values(found, items, context, catalog, reading)
    if found or not reading.wishes.get("term"):  # «¿qué es un variador?» does not say that there is one
        conditions.read_conditions(tokens, context, catalog, reading)
    corrections.confirm_stray_hours(items, context, reading)
    if not named:
        reading.unknown_machine = machines.unknown_name(tokens, _SPELLER.known)
    if context.asking == "machine" and not (named or reading.keys or reading.wishes.keys() - {"belts"}):
        machines.guess_machine(tokens, reading)
    return reading
