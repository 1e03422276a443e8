"""What was understood, said back."""

from collections.abc import Callable
from typing import Any

from dialogs.facts import Facts
from dialogs.state import Doubt
from dialogs.wording.figures import cm, diameter, inches, listed, mixed, number, rpm
from engine.catalog.model import Catalog
from engine.units import CV, HP, INCH

DUTIES = {"light": "ligero", "medium": "mediano", "heavy": "pesado", "extra_heavy": "extra pesado"}
STARTS = {"direct": "arranque directo", "soft": "arranque suave", "heavy": "arranque pesado"}
IDLERS = {
    "inside_slack": "por dentro, en el lado flojo",
    "outside_slack": "por fuera, en el lado flojo",
    "inside_tight": "por dentro, en el lado tenso",
    "outside_tight": "por fuera, en el lado tenso",
}
CATALOGS = {"rexon": "Rexon", "dunlop": "Dunlop", "challenge": "Challenge", "rma": "RMA"}
SHORT_NAMES = {
    "light_conveyor": "cinta de carga ligera",
    "conveyor": "cinta de carga pesada",
    "crusher": "trituradora",
    "rotary_pump": "bomba rotativa",
    "positive_blower": "soplador de lóbulos",
}
POWER_UNITS = {"HP": HP, "CV": CV, "kW": 1, "W": 0.001}
NOUNS = {
    "power_kw": "una potencia",
    "motor_kw": "una potencia",
    "hours": "un día de trabajo",
    "ratio": "una relación",
    "service_factor": "un factor de servicio",
    "arc_deg": "un arco de contacto",
    "count": "un número de correas",
    "grooves": "un número de canales",
}


def power(facts: Facts, key: str = "power_kw") -> str:
    unit = facts.get("power_unit", "kW")
    value = facts[key] / POWER_UNITS[unit]
    return f"{(mixed(value) if unit == 'HP' and value < 2 else None) or number(value)} {unit}"


def machine(facts: Facts, catalog: Catalog) -> str:
    listed_as = catalog.machines.get(facts.get("machine", ""))
    like = SHORT_NAMES.get(facts.get("machine", "")) or (
        listed_as.name if listed_as else f"trabajo {DUTIES.get(facts.get('duty', ''), '?')}"
    )
    return f"{facts['machine_name']} (como {like})" if "machine_name" in facts else like


def pulley(given: Facts) -> str:
    size = (
        inches(given["mm"])
        if given["unit"] == "in"
        else cm(given["mm"])
        if given["unit"] == "cm"
        else f"{number(given['mm'], 1)} mm"
    )
    return f"{size} primitivo" if given["taken"] == "pitch" else size


def _ratio(value: float) -> str:
    if value == 1:
        return "máquina a la velocidad del motor"
    return f"reducción de {number(value)} a 1" if value > 1 else f"multiplicación de 1 a {number(1 / value)}"


_SAID: dict[str, Callable[[Any], str]] = {
    "driver_rpm": lambda value: f"motor a {rpm(value)}",
    "new_driver_rpm": lambda value: f"motor nuevo a {rpm(value)}",
    "driven_rpm": lambda value: f"máquina a {rpm(value)}",
    "ratio": _ratio,
    "hours": lambda value: f"{number(value)} h al día",
    "belt": lambda value: f"correa {value}",
    "count": lambda value: f"{number(value)} correa{'s' * (value != 1)}",
    "section": lambda value: f"sección {value}",
    "profile": lambda value: f"perfil {value}",
    "driver_pulley": lambda value: f"polea del motor de {pulley(value)}",
    "driven_pulley": lambda value: f"polea de la máquina de {pulley(value)}",
    "grooves": lambda value: f"{number(value)} canal{'es' * (value != 1)}",
    "driver_teeth": lambda value: f"{number(value)} dientes en el motor",
    "driven_teeth": lambda value: f"{number(value)} dientes en la máquina",
    "centre_mm": lambda value: f"{number(value / 10, 1)} cm entre ejes",
    "max_pulley_mm": lambda value: f"poleas de hasta {diameter(value)}",
    "span_mm": lambda value: f"tramo de {number(value / 10, 1)} cm",
    "arc_deg": lambda value: f"arco de {number(value, 0)}°",
    "outside_length_mm": lambda value: f"{number(value / 10, 1)} cm por fuera",
    "inside_length_mm": lambda value: f"{number(value / 10, 1)} cm por dentro",
    "service_factor": lambda value: f"factor de servicio {number(value)}",
    "start": STARTS.__getitem__,
    "idler": lambda value: f"polea tensora {IDLERS[value]}",
    "impact": lambda _: "con impactos",
    "flat_pulley": lambda _: "polea plana en la máquina",
    "banded": lambda _: "correa multicanal",
    "fixed_centres": lambda _: "ejes fijos",
    "method": lambda value: "método rápido" if value == "quick" else "método completo",
    "catalog": lambda value: f"catálogo {CATALOGS[value]}",
    "dust": lambda _: "con polvo",
    "oil": lambda _: "con aceite",
    "heat": lambda _: "con calor",
    "damp": lambda _: "con humedad",
}


def describe(facts: Facts, catalog: Catalog) -> list[str]:
    guesses = facts.get("assumed", ())
    said = []
    if "machine" in facts or "duty" in facts:
        said.append(("machine", machine(facts, catalog)))
    if "power_kw" in facts:
        said.append(
            (
                "power_kw",
                power(facts) + (f" absorbidos, motor de {power(facts, 'motor_kw')}" if "motor_kw" in facts else ""),
            )
        )
    for key, say in _SAID.items():
        if key in facts:
            poles = (
                f" ({facts['poles']:g} polos, {facts['hertz']:g} Hz)"
                if key == "driver_rpm" and {"poles", "hertz"} <= facts.keys()
                else ""
            )
            said.append((key, say(facts[key]) + poles))
    return [text + " (supuesto)" * (key in guesses) for key, text in said]


def basis(facts: Facts, request: Facts, catalog: Catalog) -> str:
    """The facts that a request used."""
    aside = ("power_unit", "machine_name", "assumed", *(("ratio",) if "driven_rpm" in request else ()))
    used = describe({key: value for key, value in facts.items() if key in request or key in aside}, catalog)
    return f"Con: {'; '.join(used)}." if used else ""


def out_of_range(key: str, facts: Facts, limits: tuple[float, float], catalog: Catalog) -> str:
    low, high = limits
    if key.endswith("_kw"):
        said, span = power(facts, key), f"entre {number(low * 1000)} W y {number(high)} kW"
    elif key == "ratio":
        said, span = number(facts[key]), f"entre 1:{number(1 / low)} y {number(high)}:1"
    else:
        said = _SAID[key](facts[key])
        unit = " mm" if key.endswith(("_mm", "_pulley")) else " rpm" if key.endswith("_rpm") else ""
        span = "entre unos minutos y 24 horas" if key == "hours" else f"entre {number(low)} y {number(high)}{unit}"
    whole = ", sin decimales" * (key in ("count", "grooves") or key.endswith("_teeth"))
    return f"No puedo usar «{said}»: {NOUNS.get(key, 'ese dato')} tiene que estar {span}{whole}."


def reading_labels(doubt: Doubt, catalog: Catalog) -> list[str]:
    """A button's worth of each reading: only what tells it from the others."""
    keys = {key for facts in doubt.readings for key in facts}
    labels: list[str] = []
    for facts in doubt.readings:
        if keys <= {"machine", "machine_name", "duty"}:
            label = facts.get("machine_name") or machine(facts, catalog)
        elif "solve_for" in keys:
            label = "la del motor" if facts["solve_for"] == "driver_pulley" else "la de la máquina"
        elif "poles" in keys:
            label = f"{facts['hertz']:g} Hz: {rpm(next(iter(facts.values())))}"
        elif keys == {"section"} and (section := catalog.sections.get(facts["section"])):
            label = f"{section.name}: {number(section.top_width_mm)} × {number(section.height_mm)} mm"
        elif keys == {"centre_mm"} and len(doubt.readings) > 1:
            label = (
                inches(facts["centre_mm"])
                if labels and mixed(facts["centre_mm"] / INCH)
                else f"{number(facts['centre_mm'] / 10, 1)} cm"
            )
        else:
            label = ", ".join(describe(facts, catalog))
            label = (
                label.replace("polea del motor de", "motor:").replace("polea de la máquina de", "máquina:")
                if len(facts) > 1
                else label
            )
        labels.append(label if label[:2].isupper() else label[:1].upper() + label[1:])
    return labels


def doubt_question(doubt: Doubt, labels: list[str]) -> str:
    first = doubt.readings[0]
    if "solve_for" in first:
        return "¿Cuál de las dos poleas quiere cambiar?"
    if len(labels) == 1:
        return (
            f"Por «{doubt.said}», ¿quiere decir "
            f"{labels[0][:1].lower() + labels[0][1:] if not labels[0][:2].isupper() else labels[0]}?"
        )
    if "ratio" in doubt.readings[-1] and "driven_rpm" in first:
        return f"¿«{doubt.said.capitalize()}» de la velocidad que tiene ahora, o de la del motor?"
    if "machine" in first or "duty" in first:
        return (
            f"«{doubt.said.capitalize()}» puede ser más de una máquina, y no todas exigen lo mismo. ¿Cuál es la suya?"
        )
    if "poles" in first:
        return "¿Su red es de 60 Hz (Colombia, México, Perú) o de 50 Hz (Chile, Argentina, España)?"
    if "section" in first:
        return (
            f"Con «{doubt.said}» puede ser {listed([facts['section'] for facts in doubt.readings], 'o')}. ¿Cuál es? "
            "Van con su ancho y su alto."
        )
    return f"No quiero equivocarme con «{doubt.said}». ¿Cuál de estas es?"
