"""What a message says in so many words: small talk, «no sé», a term to explain, and hints at its goal."""

from collections.abc import Sequence

from dialogs.reading.data import goals
from dialogs.reading.reading import Remarks
from dialogs.reading.text.lexicon import Lexicon
from dialogs.reading.text.tokens import Token

HINTS, _REMARKS, _PHRASES, _TERMS = map(Lexicon, (goals.HINTS, goals.REMARKS, goals.PHRASES, goals.TERMS))
EXACT_WORDS = _REMARKS.words | _PHRASES.words | _TERMS.words
SPARE_WORDS = 3  # a remark with more words than this around it is part of some other sentence
_ONLY_ALONE = ("agree", "deny", "restart", "cancel", "back")  # «el motor es nuevo» starts nothing anew
_POLITE = set(goals.POLITE.split("|"))
_COURTESIES = ("agree", "deny", "greet", "thank")  # any other remark outranks these


def hints(tokens: Sequence[Token]) -> list[str]:
    """«se me quema» is «se quema», and «no patina» is another hint than «patina»."""
    plain = [
        token
        for i, token in enumerate(tokens)
        if not (token.text in ("me", "le", "nos", "les") and i and tokens[i - 1].text == "se")
    ]
    found = []
    for match in HINTS.find(plain):
        denied = any(token.text in ("no", "ni", "sin") for token in plain[max(0, match.start - 2) : match.start])
        found += [f"not {tag}" if denied else tag for tag in match.tags]
    return list(dict.fromkeys(found))


def remarks(tokens: Sequence[Token]) -> Remarks:
    matches = list(_REMARKS.find(tokens))
    used = {place for match in matches for place in range(match.start, match.end)}
    spare = [
        token
        for place, token in enumerate(tokens)
        if place not in used and token.text.isalnum() and token.text not in _POLITE
    ]
    said = [match.tags[0] for match in matches]
    if len(spare) > SPARE_WORDS:
        said = [remark for remark in said if remark in ("greet", "thank")]
    elif spare:
        said = [remark for remark in said if remark not in _ONLY_ALONE]
    do = max(said, key=lambda one: _COURTESIES.index(one) if one in _COURTESIES else len(_COURTESIES), default=None)
    phrases = {tag for match in _PHRASES.find(tokens) for tag in match.tags}
    return Remarks(
        do,
        exactly=bool(do) and not spare,
        dont_know="dont_know" in phrases,
        any_will_do="any" in phrases,
        dismisses_advisor="dismiss" in phrases,
        several_pulleys="several_pulleys" in phrases,
        parts=next((parts for parts in ("belts", "all") if parts in phrases), None),
        term=next((match.tags[0] for match in _TERMS.find(tokens)), None),
    )
