"""Number words."""

_TO_TWENTY_NINE = """cero un|uno|una dos|two tres|three cuatro|four cinco|five seis siete ocho nueve diez once doce
trece catorce quince
dieciseis diecisiete dieciocho diecinueve veinte veintiun|veintiuno|ventiuno veintidos|ventidos
veintitres|ventitres veinticuatro|venticuatro veinticinco|venticinco veintiseis|ventiseis veintisiete|ventisiete
veintiocho|ventiocho veintinueve|ventinueve"""
_TENS = "treinta|trenta cuarenta cincuenta sesenta setenta ochenta noventa"
_HUNDREDS = """cien|ciento doscientos|doscientas trescientos|trescientas cuatrocientos|cuatrocientas
quinientos|quinientas seiscientos|seiscientas setecientos|setecientas|sietecientos ochocientos|ochocientas
novecientos|novecientas|nuevecientos"""

NUMBER_WORDS = (
    dict(enumerate(_TO_TWENTY_NINE.split()))
    | dict(zip(range(30, 100, 10), _TENS.split(), strict=True))
    | dict(zip(range(100, 1000, 100), _HUNDREDS.split(), strict=True))
)
DENOMINATORS = {2: "medio|media", 3: "tercio", 4: "cuarto", 8: "octavo"}
POINTS = ("punto", "coma")
