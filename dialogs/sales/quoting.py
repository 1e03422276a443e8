"""A design's lines and totals, in decimal arithmetic."""

from collections import Counter
from decimal import ROUND_HALF_UP, Decimal

from dialogs.papers import Quotation, QuotedLine
from dialogs.slots import BANDED
from dialogs.state import Design, Draft, Parts
from dialogs.wording import sales
from dialogs.wording.drives import belt_name, pulley_article
from dialogs.world import World
from engine.design.cost import item_of

WHOLE_MONEY_FROM = 1000  # prices that are all whole and this large are in a currency without cents


def lines(design: Design, world: World, parts: Parts) -> tuple[QuotedLine, ...]:
    """An own pulley with too few grooves has to be bought after all."""
    wanted: Counter[tuple[str, str]] = Counter()
    banded = design.facts.get(BANDED)
    for drive in design.chosen:
        name = belt_name(drive, design.facts)
        wanted[name if banded else drive.belt, f"Correa {name}"] += 1 if banded else drive.count
        for pulley in (drive.driver_pulley, drive.driven_pulley):
            lacks = not pulley.own or "too_few_grooves" in drive.warnings
            if parts == "all" or (parts == "missing" and lacks):
                item = item_of(pulley, world.catalog.sections[drive.section], drive.count)
                wanted[item, pulley_article(pulley, drive)] += 1
    found = []
    for (item, description), quantity in wanted.items():
        offer = world.prices.get(item)
        found.append(QuotedLine(description, quantity, offer.price if offer else None, offer.stock if offer else None))
    return tuple(found)


def quotation(design: Design, draft: Draft, world: World) -> Quotation:
    quoted = lines(design, world, draft.parts)
    prices = [line.price for line in quoted if line.price is not None]
    unit = Decimal(1) if all(price % 1 == 0 and price >= WHOLE_MONEY_FROM for price in prices) else Decimal("0.01")
    percent = Decimal(draft.discount_percent)
    subtotal = sum((line.price * line.quantity for line in quoted if line.price is not None), Decimal(0)).quantize(unit)
    discount = (subtotal * percent / 100).quantize(unit, ROUND_HALF_UP)
    tax = ((subtotal - discount) * world.seller.tax_percent / 100).quantize(unit, ROUND_HALF_UP)
    return Quotation(draft.customer or "", quoted, percent, subtotal, discount, tax, subtotal - discount + tax, design)


def price_line(design: Design, world: World) -> str:
    """What a result costs, for those who may see it."""
    if not (world.sees_prices and world.prices):
        return ""
    return sales.price_line(quotation(design, Draft(), world), world.seller)
