"""Names for the support pages."""

from collections.abc import Mapping
from typing import Any

from dialogs.slots import SLOTS
from dialogs.wording.figures import number
from dialogs.wording.names import CATALOGS, DUTIES

__all__ = ["CATALOGS", "DUTIES", "number"]  # for the templates, with the rest of this module

FLOWS = {
    "size": "Cálculo",
    "check": "Revisión",
    "speed": "Velocidad",
    "length": "Largo",
    "tension": "Tensión",
    "identify": "Identificación",
    "compound": "Dos etapas",
    "timing": "Sincrónica",
    "diagnose": "Falla",
    "quote": "Cotización",
    "handoff": "Asesor",
}
OUTCOMES = {
    "answered": "Respondida",
    "quoted": "Cotizada",
    "abandoned": "Abandonada",
    "missed": "No entendida",
    "person": "Pidió una persona",
}
REVIEWS = {"pending": "Sin revisar", "reviewed": "Revisada", "flagged": "Marcada"}
AUTHORS = {"person": "Persona", "dialog": "Correabot", "system": "Correabot", "advisor": "Asesor"}
CSV_HEADING = ("Conversación", "Fecha", "De", "Texto", "Persona", "Usuario", "Resultado", "Revisión", "Nota")
WARNINGS = {
    "pulley_below_minimum": "polea bajo el mínimo",
    "rating_estimated": "capacidad estimada",
    "belt_too_fast": "más de 30 m/s",
    "balance_dynamically": "balanceo dinámico",
    "centre_short": "ejes muy juntos",
    "centre_long": "ejes muy separados",
    "centre_off": "distancia distinta de la pedida",
    "arc_small": "arco pequeño",
    "speed_off": "velocidad desviada",
    "motor_pulley_small": "polea pequeña para el motor",
    "lightly_loaded": "poca carga",
    "many_belts": "muchas correas",
    "too_few_grooves": "faltan canales",
    "confirm_stock": "confirmar existencias",
    "check_by_stretch": "medir el estiramiento",
    "idler_needed": "necesita polea tensora",
    "banded_suits": "conviene multicanal",
    "outside_diameters": "sin sección",
    "overloaded": "sobrecargada",
    "power_unknown": "sin potencia",
}


def outcomes(conversation: Mapping[str, Any]) -> list[str]:
    return [name for outcome, name in OUTCOMES.items() if conversation[f"is_{outcome}"]] or ["En curso"]


def question(asking: str) -> str:
    return SLOTS[asking].name if asking in SLOTS else "Nombre del cliente" if asking == "customer" else asking


def drives(result: Mapping[str, Any]) -> list[Mapping[str, Any]]:
    return list(result.get("options") or result.get("stages") or ([result["drive"]] if "drive" in result else []))
