"""Quotations, requests to sales, shared designs and price lists."""

from sqlite3 import Row

from bot.effects.scene import Scene, contact, deep_link, tell
from bot.store import access, log, outbox, quotations
from dialogs.papers import Quotation
from dialogs.state import Design
from dialogs.turn import Reply
from dialogs.wording import papers, price_list, sales

DATE = "%d/%m/%Y"
MAX_DOWNLOAD_BYTES = 20_000_000  # Telegram's limit for a bot


def issue(scene: Scene, quotation: Quotation) -> None:
    db, at, seller = scene.db, scene.event.at, scene.world.seller
    number = quotations.next_number(db)
    sheet = papers.quotation_sheet(
        quotation, number, scene.settings.local(at).strftime(DATE), scene.world.catalog, seller
    )
    quotations.issue(db, number, at, scene.chat_id, quotation, sales.total(quotation, seller), sheet)
    log.mark(db, scene.chat.conversation, "quoted")
    resend(scene, number)


def resend(scene: Scene, number: int) -> None:
    if row := quotations.numbered(scene.db, number):
        reply = Reply(sales.issued(_past(scene, row)), sales.issued_buttons(number), quotations.sheet_of(row))
        scene.say(reply, quotation=number)
    else:
        scene.say(sales.NO_SUCH_QUOTATION)


def list_past(scene: Scene, search: str) -> None:
    scene.say(sales.past_quotations([_past(scene, row) for row in quotations.search(scene.db, search)], search))


def _past(scene: Scene, row: Row) -> sales.Past:
    return sales.Past(row["number"], scene.settings.local(row["at"]).strftime(DATE), row["customer"], row["total"])


def request(scene: Scene, design: Design, summary: str) -> None:
    db, at = scene.db, scene.event.at
    team = access.staff(db, "sales") or access.staff(db, "support")
    if not team:
        scene.say(sales.nobody_in_sales(scene.world.seller))
    elif (number := quotations.request(db, scene.chat_id, at, design)) is None:
        scene.say(sales.REQUEST_PENDING)
    else:
        for member in team:
            tell(
                db,
                member["chat_id"],
                at,
                sales.request_notice(number, contact(scene.chat.person), summary),
                about=scene.chat_id,
            )
        scene.say(sales.REQUEST_SENT)


def share(scene: Scene, design: Design) -> None:
    code = quotations.share(scene.db, scene.chat_id, scene.event.at, design)
    scene.say(sales.shared(deep_link(scene.db, scene.settings, code)))


def import_prices(scene: Scene) -> None:
    event = scene.event
    if event.file_size > MAX_DOWNLOAD_BYTES:
        scene.say(price_list.refused("too_big"))
    else:
        outbox.add(scene.db, scene.chat_id, scene.chat.conversation, event.at, outbox.LoadPrices(event.file_id))
