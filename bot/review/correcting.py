"""The page on which support corrects what a message meant. It is reached only through `gate`."""

import hashlib
import time
from collections.abc import Iterator
from functools import partial

from starlette.responses import RedirectResponse, Response

from bot.cases import meant
from bot.review import labelling, queries
from bot.review.form import Errors, Form
from bot.review.gate import Visit
from bot.store import readings, taught
from bot.store.database import transaction
from bot.store.readings import Said
from dialogs.reading import labels
from dialogs.turn import Heard
from engine import load_catalog


def show(visit: Visit) -> Response:
    said = _message(visit)
    heard = _meant(visit, said)
    return _page(visit, said, heard, Form.of(heard), {})


def save(visit: Visit) -> Response:
    said, form = _message(visit), Form.typed(visit.form)
    heard = _meant(visit, said)  # before the write lock is taken, since reading takes time
    corrected, errors = form.applied_to(heard)
    if errors:
        return _page(visit, said, heard, form, errors)
    with transaction(visit.db):
        readings.correct(visit.db, _message(visit).id, time.time(), corrected)
    return RedirectResponse(f"/mensaje/{said.id}", 303)


def withdraw(visit: Visit) -> Response:
    with transaction(visit.db):
        said = _message(visit)
        readings.withdraw(visit.db, said.id)
    return RedirectResponse(f"/mensaje/{said.id}", 303)


def _message(visit: Visit) -> Said:
    said = readings.numbered(visit.db, visit.request.path_params["id"])
    if said is None or not said.is_text or (visit.request.method == "POST" and visit.form.get("stamp") != _stamp(said)):
        raise LookupError
    return said


def _stamp(said: Said) -> str:
    """A form left open on a message that is then erased must not fall on the next one to get its id."""
    return hashlib.sha256(f"{said.conversation}:{said.at}:{said.text}".encode()).hexdigest()


def _meant(visit: Visit, said: Said) -> Heard:
    return meant(said, taught.names(visit.db), load_catalog(visit.request.app.state.settings.tables))


def _page(visit: Visit, said: Said, heard: Heard, form: Form, errors: Errors) -> Response:
    text, found = labels.parse(heard.text)
    return visit.page(
        "message.html",
        400 if errors else 200,
        said=said,
        stamp=_stamp(said),
        after=queries.page_start(visit.db, said.conversation, said.id),
        pieces=_pieces(text, found),
        asked=heard.asked,
        form=form,
        blank=labelling.Figure(),
        places=partial(_places, text),
        errors=errors,
    )


def _pieces(text: str, found: list[labels.Label]) -> Iterator[tuple[str, bool]]:
    """The whole text, each piece with whether it is labelled."""
    end = 0
    for label in found:
        yield from ((text[end : label.start], False), (text[label.start : label.end], True))
        end = label.end
    yield text[end:], False


def _places(text: str, figure: labelling.Figure) -> dict[str, str]:
    return {start: labelling.in_context(text, *span) for start, span in labelling.places(text, figure).items()}
