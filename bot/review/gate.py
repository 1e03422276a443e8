"""Every page passes through here: a session, a form's token, and headers that allow nothing from outside."""

import hashlib
import secrets
import sqlite3
import time
from collections.abc import Awaitable, Callable
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from sqlite_utils import Database
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from bot.settings import Settings
from bot.store import access
from bot.store.database import connect, is_outage

COOKIE = "correabot_session"
MAX_FORM_BYTES = 50_000
HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; "
    "frame-ancestors 'none'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).parent / "templates"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
)


@dataclass(frozen=True)
class Visit:
    request: Request
    form: dict[str, str]
    db: Database
    settings: Settings

    @property
    def session(self) -> str:
        return self.request.cookies.get(COOKIE, "")

    @property
    def token(self) -> str:
        """What a form must carry. Only a page of this session can know it."""
        return hashlib.sha256(f"form:{self.session}".encode(errors="replace")).hexdigest()

    def page(self, template: str, status: int = 200, **values: Any) -> Response:
        html = TEMPLATES.get_template(template).render(token=self.token, local=self.settings.local, **values)
        return HTMLResponse(html, status)


View = Callable[[Visit], Response]


def gate(view: View, public: bool = False) -> Callable[[Request], Awaitable[Response]]:
    def admit(visit: Visit) -> Response:
        request = visit.request
        if not (public or access.has_session(visit.db, visit.session, time.time())):
            return visit.page("notice.html", 401, notice="signed_out")
        if request.method == "POST":
            foreign = request.headers.get("Sec-Fetch-Site", "same-origin") not in ("same-origin", "none")
            if foreign or not (
                public or secrets.compare_digest(visit.form.get("token", "").encode(), visit.token.encode())
            ):
                return visit.page("notice.html", 403, notice="forged")
        try:
            return view(visit)
        except (LookupError, OverflowError):
            return visit.page("notice.html", 404, notice="missing")
        except sqlite3.Error as error:
            if not is_outage(error):
                raise
            return visit.page("notice.html", 503, notice="busy")

    def answer(request: Request, form: dict[str, str]) -> Response:
        settings: Settings = request.app.state.settings
        with closing(connect(settings.db)) as db:
            return admit(Visit(request, form, db, settings))

    async def endpoint(request: Request) -> Response:
        response = await run_in_threadpool(answer, request, await _form(request))
        response.headers.update(HEADERS)
        return response

    return endpoint


async def _form(request: Request) -> dict[str, str]:
    if request.method != "POST":
        return {}
    if "Transfer-Encoding" in request.headers or int(request.headers.get("Content-Length", 0)) > MAX_FORM_BYTES:
        raise HTTPException(413)
    async with request.form(max_files=0) as form:
        return {key: value for key, value in form.items() if isinstance(value, str)}
