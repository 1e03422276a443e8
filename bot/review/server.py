"""`correabot review`: a process of its own, so that reading never holds up the bot."""

import time

import uvicorn
from sqlite_utils import Database

from bot.effects.support import DEFAULT_REVIEW_URL, sign_in_link
from bot.listening import listen
from bot.logs import start_logging
from bot.review.app import make_app
from bot.settings import Settings
from bot.store.database import recall, remember


def print_link(db: Database, settings: Settings) -> None:
    origin = settings.review_url or recall(db, "review_url") or DEFAULT_REVIEW_URL
    print(sign_in_link(db, origin, None, time.time()), flush=True)


def serve(db: Database, settings: Settings, host: str, port: int) -> None:
    start_logging()
    with listen(host, port) as listener:
        name = "127.0.0.1" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
        remember(db, "review_url", f"http://{name}:{listener.getsockname()[1]}")
        print_link(db, settings)
        # No access log: its paths would hold sign-in codes and searches.
        uvicorn.Server(uvicorn.Config(make_app(settings), log_config=None, access_log=False)).run([listener])
