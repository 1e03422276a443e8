"""The quotation flow, price look-ups and saved designs."""

import re
from dataclasses import replace
from decimal import Decimal

from dialogs import results
from dialogs.quoting import quotation
from dialogs.reading.articles import find_article
from dialogs.results import on_design
from dialogs.state import Button, Design, Draft
from dialogs.talk import Talk
from dialogs.turn import IssueQuotation, ListQuotations, RequestQuotation, ResendQuotation
from dialogs.wording import drives, phrases, sales
from dialogs.world import Source

MAX_NAME = 200
MAX_DISCOUNT = 90
DISCOUNTS = ("5", "10", "15")
_DISCOUNT = re.compile(
    r"(?P<word>(?:con )?(?:un )?(?:descuento|dto|dcto|desc)\.? ?(?:del? )?)?(?P<figure>-?\d{1,4}(?:[.,]\d{1,2})?) ?"
    r"(?P<sign>%|por ?ciento)?(?P<after> ?(?:de )?(?:descuento|dto|dcto))?\.?"
)
CANCEL = Button("No cotizar", "drop_draft")


@on_design
def quote(talk: Talk, design: Design, _: object) -> None:
    talk.turn.flow = "quote"
    if results.is_unsound(design):
        talk.say(phrases.CHOOSE_A_REMEDY, results.buttons(design))
    elif talk.world.is_staff:
        talk.set(draft=Draft())
        present_draft(talk)
    else:
        talk.do(RequestQuotation(design, drives.summary(design, talk.catalog)))


def present_draft(talk: Talk) -> None:
    design, draft = talk.state.design, talk.state.draft
    assert design
    assert draft
    talk.turn.flow = "quote"
    if draft.customer is None:
        talk.set(asking="customer")
        talk.say(sales.ASK_CUSTOMER, [CANCEL])
        return
    talk.set(asking=None)
    offer = quotation(design, draft, talk.world)
    buttons = [Button("Emitir cotización", "issue", str(offer.total))]
    buttons += [
        Button(f"Descuento {one} %", "draft", {"discount_percent": one})
        for one in DISCOUNTS
        if one != draft.discount_percent
    ]
    buttons += [Button("Sin descuento", "draft", {"discount_percent": "0"})] * bool(offer.discount_percent)
    if any(pulley.own for drive in design.chosen for pulley in (drive.driver_pulley, drive.driven_pulley)):
        buttons.append(
            Button(
                "Sin sus poleas" if draft.own_pulleys else "Incluir sus poleas",
                "draft",
                {"own_pulleys": not draft.own_pulleys},
            )
        )
    talk.say(
        sales.draft(offer, talk.world.seller),
        [*buttons, Button("Cambiar el cliente", "draft", {"customer": None}), CANCEL],
    )


def hear(talk: Talk, text: str) -> bool:
    """Takes a discount, or the customer's name as typed. False if the text is for the reader instead."""
    draft = talk.state.draft
    assert draft
    line = " ".join("".join(char if char.isprintable() else " " for char in text).split())
    match = _DISCOUNT.fullmatch(line.lower())
    if match and (draft.customer or match["word"] or match["sign"] or match["after"]):
        percent = Decimal(match["figure"].replace(",", "."))
        if 0 <= percent <= MAX_DISCOUNT:
            talk.set(draft=replace(draft, discount_percent=str(percent)))
        else:
            talk.note(sales.bad_discount(MAX_DISCOUNT))
    elif draft.customer or line.lower() in ("cancelar", "atras", "atrás", "ayuda"):
        return False
    elif not 0 < len(line) <= MAX_NAME:
        talk.note(sales.bad_name(MAX_NAME))
    else:
        talk.set(draft=replace(draft, customer=line))
    present_draft(talk)
    return True


def change_draft(talk: Talk, changes: dict[str, object]) -> None:
    if talk.state.draft:
        talk.set(draft=replace(talk.state.draft, **changes))  # type: ignore[arg-type]
        present_draft(talk)
    else:
        talk.say(phrases.STAFF_ONLY)


@on_design
def drop_draft(talk: Talk, design: Design, _: object) -> None:
    talk.note(sales.NOT_QUOTED)
    results.show(talk, design)


@on_design
def issue(talk: Talk, design: Design, total_seen: object) -> None:
    draft = talk.state.draft
    if draft is None or not talk.world.is_staff:
        talk.say(phrases.STAFF_ONLY)
        return
    offer = quotation(design, draft, talk.world)
    if total_seen not in (None, str(offer.total)):
        talk.note(sales.PRICES_CHANGED)
        present_draft(talk)
        return
    talk.turn.flow = "quote"
    talk.set(draft=None)
    talk.do(IssueQuotation(offer))


def price(talk: Talk, text: object) -> None:
    world, talk.turn.flow = talk.world, "quote"
    article = find_article(str(text or ""), talk.catalog)
    if not world.sees_prices:
        talk.say(sales.prices_are_private(world.seller), [results.QUOTE] * bool(talk.state.design) + [phrases.ADVISOR])
    elif article is None:
        talk.say(sales.WHICH_PRICE)
    else:
        talk.turn.answered = True
        talk.say(sales.price(article.name, world.prices.get(article.item), world.seller))


def quotations(talk: Talk, search: object) -> None:
    talk.do(ListQuotations(str(search or "")[:MAX_NAME]))


def resend(talk: Talk, number: object) -> None:
    text = str(number or "")
    talk.do(ResendQuotation(int(text)) if re.fullmatch(r"[0-9]{1,9}", text) else ListQuotations(text[:MAX_NAME]))


def open_design(talk: Talk, source: Source, key: object) -> None:
    design = talk.world.design(source, str(key or ""))
    if design is None or any(drive.section not in talk.catalog.sections for drive in design.drives):
        talk.say(sales.NO_SUCH_DESIGN, phrases.MENU)
        return
    talk.clear()
    talk.set(flow=design.flow, facts=design.facts)
    talk.turn.answered = True
    talk.note(sales.OPENED[source])
    results.show(talk, design)
