"""The calculation, step by step."""

from dialogs import slots
from dialogs.state import Design
from dialogs.wording import drives, names
from dialogs.wording.figures import cm, counted, fixed, force, force_range, mm, number, rpm
from engine.catalog.model import Catalog
from engine.design.drive import Drive
from engine.tension import Tension


def steps(design: Design, catalog: Catalog) -> str:
    blocks = []
    for stage, drive in enumerate(design.chosen):
        title = f"Etapa {stage + 1}" if design.flow == "compound" else "Cálculo"
        numbered = (f"{index}. {line}" for index, line in enumerate(_steps(drive, design, catalog), 1))
        blocks.append("\n".join((f"{title}: {drives.belts(drive, design.facts)}", *numbered)))
        blocks.append("\n".join(tension_methods(drive.tension)))
    return "\n\n".join(blocks)


def _steps(drive: Drive, design: Design, catalog: Catalog) -> list[str]:
    facts, rating = design.facts, drive.rating
    d1, d2 = drive.driver_pulley.pitch_mm, drive.driven_pulley.pitch_mm
    if drive.duty:
        why = (
            f"trabajo {names.DUTIES[drive.duty]}, {number(facts[slots.HOURS], 1)} h, "
            f"{names.STARTS[facts.get(slots.START) or 'direct']}"
        )
    else:
        why = (
            "el que me indicó"
            if slots.FACTOR in facts
            else "por los impactos"
            if facts.get(slots.IMPACT)
            else "el de la primera etapa"
        )
    idler = ", con polea tensora" * (slots.IDLER in facts and slots.FACTOR not in facts)
    exact = drive.design_kw / drive.kw_per_belt
    lines = [
        f"Factor de servicio: {number(drive.service_factor)} ({why}{idler}).",
        f"Potencia de diseño: {number(facts[slots.POWER])} kW × {number(drive.service_factor)} = "
        f"{number(drive.design_kw)} kW.",
        f"Diámetros primitivos: {number(d1, 1)} y {number(d2, 1)} mm. {rpm(drive.driver_rpm)} × {number(d1, 1)} ÷ "
        f"{number(d2, 1)} = {rpm(drive.driven_rpm)}. La correa corre a {number(drive.belt_speed_m_s, 1)} m/s.",
        f"La {drive.belt} mide {number(drive.pitch_length_mm, 0)} mm primitivos: da {cm(drive.centre_mm)} entre ejes y "
        f"abraza {number(drive.arc_deg, 0)}°.",
        f"Cada correa transmite ({number(rating.base_kw)} de tabla + {number(rating.addition_kw)} por la relación) × "
        f"{fixed(rating.length_factor, 2)} por el largo × {fixed(rating.arc_factor, 2)} por el arco = "
        f"{number(drive.kw_per_belt)} kW, según {names.CATALOGS[drive.catalog]}.",
        f"Correas: {number(drive.design_kw)} ÷ {number(drive.kw_per_belt)} = {fixed(exact, 2)}; se redondea hacia "
        "arriba.",
    ]
    if drive.count_quick not in (None, drive.count_full):
        lines.append(
            "El método rápido de Rexon (celda más cercana, sin largo ni arco) da "
            f"{counted(drive.count_quick or 0, 'correa', 'correas')}; el completo, {drive.count_full}."
        )
    return lines


def tension_methods(tension: Tension) -> list[str]:
    """Every way of checking it, each with its own deflection."""
    lines = [f"Tensión, en un tramo de {cm(tension.span_mm)}:"]
    if tension.static_n and tension.frequency_hz and tension.shaft_load_n:
        lines.append(
            f"• Calculada: {mm(tension.deflection_mm)} con {force(tension.force_n)}; la correa queda a "
            f"{number(tension.static_n, 0)} N."
        )
        if tension.fixed_force_n and tension.fixed_force_deflection_mm:
            lines.append(
                f"• Con un peso fijo de {force(tension.fixed_force_n)}: debe hundirse "
                f"{mm(tension.fixed_force_deflection_mm)}."
            )
        lines.append(f"• Por frecuencia: al pulsarla vibra a {number(tension.frequency_hz, 0)} Hz.")
        lines.append(f"• Carga sobre cada eje: {force(tension.shaft_load_n)}.")
    lines += [
        f"• Tabla {drives.SOURCES[table.source]}, a plena carga: {mm(table.deflection_mm)} con "
        f"{force_range(table.min_n, table.max_n)}."
        for table in tension.tables
    ]
    if "lightly_loaded" in tension.warnings:
        lines.append("La correa va tan holgada de carga que recomiendo la tabla del fabricante.")
    return lines


def tension_of(design: Design) -> str:
    blocks = ((*drives.tension_of(drive, design.facts), "", *tension_methods(drive.tension)) for drive in design.chosen)
    return "\n\n".join("\n".join(block) for block in blocks)
