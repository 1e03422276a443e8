"""Likely causes of each symptom, the likeliest first. The facts are Rexon's, Dunlop's and González Rey's."""

from collections import Counter
from itertools import zip_longest
from typing import NamedTuple

from dialogs.wording.figures import listed

SLACK = "Poca tensión. Empuje el centro del tramo y compare con la tensión calculada."
TIGHT = "Demasiada tensión. Mídala en vez de apretar a ojo."
OVERLOAD = "Pocas correas para la carga. Compare las que lleva con las que pide el cálculo."
MISALIGNED = "Poleas desalineadas. Una regla o un hilo tenso debe tocar los dos bordes de ambas poleas."
WORN = "Canales gastados. Si el fondo brilla, la correa lo está tocando: cambie la polea."
ROUGH = "Canales ásperos, con óxido o rebabas. Pase el dedo por los flancos."
DIRTY = "Aceite, grasa o polvo en los canales. Límpielos y tape la fuga."
SMALL = "Polea bajo el diámetro mínimo de su sección. Mídala; una correa dentada dobla mejor."
LEVERED = "Correa montada con palanca, que le rompe las cuerdas. Acerque el motor y póngala a mano."
MIXED = "Juego desparejo: correas nuevas con usadas, o de varias marcas. Cámbielas todas juntas."
PULSING = "Carga a tirones o tramo muy largo. Una correa multicanal lo resuelve."
HEAT = "Calor o sol. Compruebe que la guarda ventile y que no haya una fuente de calor cerca."


class Symptom(NamedTuple):
    name: str
    causes: tuple[str, ...]


SYMPTOMS = {
    "squeals": Symptom(
        "Chilla",
        (f"{SLACK} Es lo típico si chilla al arrancar.", f"{MISALIGNED} Sospéchelo si chilla siempre.", OVERLOAD, WORN),
    ),
    "slips": Symptom(
        "Patina",
        (
            SLACK,
            OVERLOAD,
            WORN,
            DIRTY,
            "Correa más angosta que el canal, como una A en polea B. Debe quedar a ras del borde.",
        ),
    ),
    "burns": Symptom("Se quema", (f"Patina y se recalienta. {SLACK}", OVERLOAD, WORN, SMALL, HEAT)),
    "turns_over": Symptom("Se voltea", (MISALIGNED, WORN, SLACK, LEVERED, PULSING)),
    "jumps_off": Symptom("Se sale", (MISALIGNED, SLACK, WORN, PULSING)),
    "wears_one_side": Symptom(
        "Se gasta de un lado",
        (MISALIGNED, "Eje torcido o polea floja. Gírela media vuelta y repita la prueba de la regla.", ROUGH, DIRTY),
    ),
    "cracks": Symptom(
        "Se agrieta o se rompe",
        (SMALL, OVERLOAD, HEAT, LEVERED, "Correa vieja o mal guardada. Va en lugar fresco, seco y sin sol."),
    ),
    "peels": Symptom(
        "Se pela", ("Correa más ancha que el canal, como una B en polea A. No debe sobresalir.", ROUGH, DIRTY, SLACK)
    ),
    "vibrates": Symptom(
        "Vibra",
        (
            SLACK,
            "Ejes muy separados. No deberían pasar del doble de la suma de los diámetros.",
            MIXED,
            PULSING,
            "Polea desbalanceada o floja. Mírela girar.",
        ),
    ),
    "hot_bearings": Symptom(
        "Rodamientos calientes",
        (TIGHT, MISALIGNED, "Polea del motor muy pequeña, que obliga a tensar más. Mídala.", WORN),
    ),
    "motor_stalls": Symptom(
        "El motor se frena o se dispara",
        (
            "La máquina pide más de lo que da el motor: va demasiado rápido o muy cargada. Compare los amperios con "
            "los de la placa.",
            TIGHT,
            "Algo roza o está trabado. Quite la correa y gire a mano el motor y la máquina.",
            "Falla eléctrica: voltaje bajo, una fase o el capacitor. Que lo revise un electricista.",
        ),
    ),
}
MOST_CAUSES = 6


def causes(keys: list[str]) -> str:
    """Of several symptoms, the causes that they share come first."""
    symptoms = [SYMPTOMS[key] for key in keys]
    ranked = [cause for rank in zip_longest(*(symptom.causes for symptom in symptoms)) for cause in rank if cause]
    shared = Counter(next((common for common in (SLACK, MISALIGNED) if common in one), one) for one in ranked)
    found = [cause for cause, _ in shared.most_common(MOST_CAUSES)] if symptoms[1:] else ranked
    numbered = (f"{index}. {cause}" for index, cause in enumerate(found, 1))
    name = listed([symptom.name.lower() for symptom in symptoms]).capitalize()
    return "\n".join(
        (
            f"{name}: causas probables, en orden. Antes de tocar, pare y bloquee la máquina.\n",
            *numbered,
            "\nSi me da los datos, reviso si las correas alcanzan para la carga.",
        )
    )
