"""One spelling for each mark that phones and keyboards write in several ways. Capitals are kept."""

import unicodedata

_MARKS = str.maketrans(
    dict.fromkeys("“”„″«»¨", '"')
    | dict.fromkeys("‘’´`′", "'")
    | dict.fromkeys("−–—", "-")
    | dict.fromkeys("Øø⌀Φφ", " diametro ")
    | dict.fromkeys("°º", " grados ")
    | dict.fromkeys("¿¡()[]{}|•;", " , ")
    | dict.fromkeys("*_~≈", " ")
    | {"×": "x", "→": " a ", "@": " a ", "⁄": "/", "ω": " velocidad "}
    | {mark: " " + unicodedata.normalize("NFKD", mark).replace("⁄", "/") for mark in "¼½¾⅓⅔⅛⅜⅝⅞"}
)


def normalise(text: str) -> str:
    """
    >>> normalise("Polea de 4½” y pistón")
    'Polea de 4 1/2" y piston'
    """
    text = unicodedata.normalize("NFKD", text.translate(_MARKS)).replace("''", '"').replace("->", " a ")
    if text.isascii():
        return text
    return "".join(char if char.isascii() else " " * (not unicodedata.combining(char)) for char in text)
