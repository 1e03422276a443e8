"""Enrolment, sign-in links, handoffs and erasure."""

from sqlite_utils import Database

from bot.effects.scene import Scene, contact, tell
from bot.store import access, chats, erasure, handoffs, log, outbox
from bot.store.chats import TERMINAL, Person
from bot.store.database import recall
from dialogs.support.people import summary
from dialogs.turn import Reply
from dialogs.wording import support
from dialogs.world import Seller

LAST_WORDS = 4
DEFAULT_REVIEW_URL = "http://127.0.0.1:8080"


def enrol(scene: Scene, code: str) -> None:
    if scene.world.role == "support":  # trying a link out must neither spend it nor demote them
        scene.say(support.ALREADY_SUPPORT)
        return
    role = access.enrol(scene.db, code, scene.chat.person, scene.event.at) if scene.chat_id != TERMINAL else None
    scene.say(support.enrolled(role) if role else support.BAD_INVITE)
    for handoff in handoffs.waiting(scene.db) if role == "support" else ():
        scene.say(_notice(scene, handoff.id, handoff.chat_id), about=handoff.chat_id)


def sign_in(scene: Scene) -> None:
    origin = scene.settings.review_url or recall(scene.db, "review_url") or DEFAULT_REVIEW_URL
    link, minutes = sign_in_link(scene.db, origin, scene.chat_id, scene.event.at), access.SIGN_IN_S // 60
    scene.say(support.sign_in(link, minutes), logged_as=support.sign_in(support.HIDDEN, minutes))


def sign_in_link(db: Database, origin: str, chat_id: int | None, now: float) -> str:
    return f"{origin.rstrip('/')}/entrar/{access.sign_in_code(db, chat_id, now)}"


def _advisors(scene: Scene) -> list[int]:
    """None for the terminal, where an answer could not arrive."""
    team = access.staff(scene.db, "support") if scene.chat_id != TERMINAL else []
    return [member["chat_id"] for member in team if member["chat_id"] != scene.chat_id]


def _briefing(scene: Scene, chat_id: int) -> str:
    """Who the customer is, where their conversation stands, and what they last wrote."""
    chat = chats.load(scene.db, chats.person(scene.db, chat_id))
    return support.briefing(
        contact(chat.person),
        summary(chat.state, scene.world.catalog),
        log.last_words(scene.db, chat.conversation, LAST_WORDS),
    )


def _notice(scene: Scene, number: int, chat_id: int) -> Reply:
    return support.call_notice(number, _briefing(scene, chat_id))


def call_advisor(scene: Scene) -> None:
    db, at = scene.db, scene.event.at
    log.mark(db, scene.chat.conversation, "person")
    if scene.world.line:
        scene.say(support.ONE_AT_A_TIME if scene.world.line == "attending" else support.ALREADY_CALLED)
    elif advisors := _advisors(scene):
        number = handoffs.request(db, scene.chat_id, at)
        notice = _notice(scene, number, scene.chat_id)
        for advisor in advisors:
            tell(db, advisor, at, notice, about=scene.chat_id)
        scene.say(support.CALLED)
    else:
        scene.say(support.nobody(scene.world.seller))


def take_chat(scene: Scene, number: int) -> None:
    if scene.world.line == "attending":
        scene.say(support.ONE_AT_A_TIME)
    elif handoff := handoffs.take(scene.db, number, scene.chat_id, scene.event.at):
        scene.say(support.attending(_briefing(scene, handoff.chat_id)), about=handoff.chat_id)
        tell(scene.db, handoff.chat_id, scene.event.at, support.ADVISOR_JOINED)
    else:
        scene.say(support.HANDOFF_GONE)


def relay(scene: Scene) -> None:
    db, event, handoff = scene.db, scene.event, handoffs.of(scene.db, scene.chat_id)
    assert handoff
    if event.kind in ("voice", "other"):
        scene.say(support.ONLY_TEXT_AND_PHOTOS)
        return
    from_advisor = handoff.advisor == scene.chat_id
    text = " ".join(filter(None, (support.KINDS.get(event.kind), event.text)))
    reply = Reply(support.relayed(None if from_advisor else scene.chat.person.name or support.CUSTOMER, text))
    for reader in [handoff.chat_id] if from_advisor else [handoff.advisor] if handoff.advisor else _advisors(scene):
        tell(
            db,
            reader,
            event.at,
            reply,
            None if from_advisor else scene.chat_id,
            "advisor" if from_advisor else "system",
        )
        if event.file_id:
            outbox.add(db, reader, None, event.at, outbox.PassOn(event.file_id, event.kind == "photo"), handoff.chat_id)
    handoffs.touch(db, handoff.id, event.at)
    if handoff.advisor is None:
        scene.say(support.PASSED_ON)


def hand_back(scene: Scene) -> None:
    if handoff := handoffs.of(scene.db, scene.chat_id):
        end_handoff(scene.db, handoff, scene.event.at)


def end_handoff(db: Database, handoff: handoffs.Handoff, at: float) -> None:
    handoffs.end(db, handoff.id)
    tell(db, handoff.chat_id, at, Reply(support.BACK_TO_THE_BOT))
    if handoff.advisor:
        tell(
            db,
            handoff.advisor,
            at,
            Reply(support.handoff_ended(chats.person(db, handoff.chat_id).name)),
            handoff.chat_id,
        )


def end_lapsed_handoffs(db: Database, now: float, seller: Seller) -> None:
    for handoff in handoffs.lapsed(db, now):
        if handoff.advisor is None:
            tell(db, handoff.chat_id, now, Reply(support.nobody(seller)))
        end_handoff(db, handoff, now)


def end_for_a_block(db: Database, chat_id: int, now: float) -> None:
    """Someone has blocked the bot: whoever was talking to them must know that nothing arrives."""
    if handoff := handoffs.of(db, chat_id):
        if handoff.advisor and handoff.advisor != chat_id:
            tell(db, handoff.advisor, now, Reply(support.BLOCKED))
        end_handoff(db, handoff, now)


def erase(scene: Scene) -> None:
    db, handoff = scene.db, handoffs.of(scene.db, scene.chat_id)
    hand_back(scene)
    erasure.erase(db, scene.chat_id)
    if handoff and handoff.advisor and handoff.advisor != scene.chat_id:  # their notice went with the customer's name
        tell(db, handoff.advisor, scene.event.at, Reply(support.handoff_ended("")))
    scene.chat.person, scene.chat.conversation = Person(scene.chat_id), None
    scene.say(support.ERASED)
