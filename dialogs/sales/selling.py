"""Price look-ups, past quotations and saved designs."""

import re

from dialogs.conversation import results
from dialogs.conversation.talk import Talk
from dialogs.sales.articles import find_articles
from dialogs.turn import ListQuotations, ResendQuotation
from dialogs.wording import phrases, sales
from dialogs.world import Source

MAX_SEARCH = 200


def price(talk: Talk, text: object) -> None:
    world, talk.turn.flow = talk.world, "quote"
    articles = find_articles(str(text or ""), talk.catalog)
    if not world.sees_prices:
        talk.say(sales.prices_are_private(world.seller), [results.QUOTE] * bool(talk.state.design) + [phrases.ADVISOR])
    elif articles:
        talk.turn.answered = True
        talk.say(
            "\n".join(sales.price(one.name, world.prices.get(one.item), world.seller, count) for count, one in articles)
        )
    else:
        talk.say(sales.WHICH_PRICE)


def quotations(talk: Talk, search: object) -> None:
    talk.do(ListQuotations(str(search or "")[:MAX_SEARCH]))


def resend(talk: Talk, number: object) -> None:
    text = str(number or "")
    talk.do(ResendQuotation(int(text)) if re.fullmatch(r"[0-9]{1,9}", text) else ListQuotations(text[:MAX_SEARCH]))


def open_design(talk: Talk, source: Source, key: object) -> None:
    design = talk.world.design(source, str(key or ""))
    if design is None or any(drive.section not in talk.catalog.sections for drive in design.drives):
        talk.say(sales.NO_SUCH_DESIGN, phrases.MENU)
        return
    talk.clear()
    talk.adopt(design)
    talk.turn.answered = True
    talk.note(sales.OPENED[source])
    results.show(talk, design)
