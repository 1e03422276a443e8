"""What a drive costs: by the shop's price list, or by an estimate of its material."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from engine.catalog.model import Section
from engine.design.layout import Layout
from engine.design.pulleys import Pulley
from engine.units import INCH

# The estimate is in kg of cast iron. Only its order matters, never its size.
IRON_KG = 1e-5  # a pulley's mass over (outside diameter^1.75 × face width), in mm
PULLEY_WORK = 0.5  # boring and keying a pulley
GROOVE_WORK = 0.25  # turning a groove, and handling its belt
BELT_PER_KG = 4.0
CROWDING = 0.015  # times (belts − 1)²: wide sets are harder to stock, match and align
WEDGE_PREMIUM = 2.0  # taper-bush pulleys and belts that are mostly imported
SCARCE = {"Z": 1.5, "D": 1.3, "E": 1.3}  # few shops carry a range of their pulleys


class Offer(NamedTuple):
    price: Decimal
    stock: int | None = None  # None when the list does not say
    description: str = ""

    def covers(self, quantity: int) -> bool:
        return self.stock is None or self.stock >= quantity


Prices = Mapping[str, Offer]


class Part(NamedTuple):
    item: str  # its key in a price list
    quantity: int


def pulley_item(section: str, grooves: int, size_mm: float, by_pitch: bool) -> str:
    """A pulley's key in a price list. Cogged belts run in their plain twin's pulleys.

    >>> pulley_item("B", 4, 139.7, False), pulley_item("SPB", 5, 280, True)
    ('polea 5.5in 4B', 'polea 280mm 5SPB')
    """
    size = f"{round(size_mm, 1):g}mm" if by_pitch else f"{round(size_mm / INCH, 3):g}in"
    return f"polea {size} {grooves}{'x' if section[0].isdigit() else ''}{section}"


def item_of(pulley: Pulley, section: Section, grooves: int) -> str:
    size = pulley.pitch_mm if pulley.by_pitch else pulley.outside_mm
    return pulley_item("plana" if pulley.flat else section.plain_twin, grooves, size, pulley.by_pitch)


def parts(layout: Layout, count: int) -> list[Part]:
    """What has to be bought: the belts, then the pulleys that the user lacks."""
    items = [item_of(pulley, layout.section, count) for pulley in (layout.driver, layout.driven) if not pulley.own]
    return [Part(layout.belt.name, count), *(Part(item, items.count(item)) for item in dict.fromkeys(items))]


def estimate(section: Section, driver: Pulley, driven: Pulley, length_mm: float, count: int) -> float:
    """Own pulleys count too, since they need as many grooves as there are belts."""
    face = 1.15 * section.top_width_mm * (count + 0.4)
    iron = IRON_KG * face * (driver.outside_mm**1.75 + driven.outside_mm**1.75) + 2 * PULLEY_WORK
    total: float = iron + count * (2 * GROOVE_WORK + BELT_PER_KG * section.mass_kg_m * length_mm / 1000)
    premium = WEDGE_PREMIUM if section.is_wedge else SCARCE.get(section.plain_twin, 1)
    return total * premium * (1 + CROWDING * (count - 1) ** 2)


def standing(needed: list[Part], prices: Prices, estimated: float) -> tuple[float, ...]:
    """Sorts drives for a shop: all in stock, then all priced, then belts in stock, then by cost.

    A drive with a part unpriced has no total: it follows those that have one, and goes by the estimate.
    """
    offers = [(prices.get(part.item), part.quantity) for part in needed]
    short = [offer is None or not offer.covers(quantity) for offer, quantity in offers]
    unpriced = any(offer is None for offer, _ in offers)
    total = estimated if unpriced else float(sum(offer.price * quantity for offer, quantity in offers if offer))
    return any(short), unpriced, short[0], offers[0][0] is None, total
