"""One spelling for each mark that phones and keyboards write in several ways. Capitals are kept."""

import re
import unicodedata

_MARKS = str.maketrans(
    dict.fromkeys("“”„″«»¨", '"')
    | dict.fromkeys("‘’´`′", "'")
    | dict.fromkeys("−–—", "-")
    | dict.fromkeys("Øø⌀Φφ", " diametro ")
    | dict.fromkeys("°º", " grados ")
    | dict.fromkeys("¿¡()[]{}|•;", " , ")
    | dict.fromkeys("*_~≈", " ")
    | {"×": "x", "→": " a ", "@": " a ", "⁄": "/"}
    | {mark: " " + unicodedata.normalize("NFKD", mark).replace("⁄", "/") for mark in "¼½¾⅓⅔⅛⅜⅝⅞"}
)
_INITIALS = re.compile(r"(?<![a-z])(?:r\.\s?p\.\s?m|h\.p|c\.v|k\.w|[ap]\.\s?m)(?![a-z])\.?", re.IGNORECASE)
_ONE_WORD_ASIDE = re.compile(r"\(([^\W\d]+)\)")  # «6" (motor)» makes no pause
_Q = re.compile(r"(?<![^\s¿])q(?=\s)", re.IGNORECASE)
_PER_MINUTE = re.compile(r"(?<=\s)1/min\b|\bmin\^?-1\b", re.IGNORECASE)


def normalise(text: str) -> str:
    """
    >>> normalise("Polea de 4½”, 1.750 R.P.M. y pistón")
    'Polea de 4 1/2", 1.750 RPM y piston'
    """
    text = _Q.sub("QUE" if text.isupper() else "que", _ONE_WORD_ASIDE.sub(r" \1 ", text))
    text = unicodedata.normalize("NFKD", text.translate(_MARKS)).replace("''", '"').replace("->", " a ")
    if not text.isascii():
        text = "".join(char if char.isascii() else " " * (not unicodedata.combining(char)) for char in text)
    text = _INITIALS.sub(lambda match: match[0].replace(".", "").replace(" ", ""), text)
    return _PER_MINUTE.sub("rpm", text)
