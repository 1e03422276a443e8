"""Updates by webhook. 200 is answered only once the update is stored; Telegram sends anything else again."""

import asyncio
import json
import secrets
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from urllib.parse import urlsplit

import uvicorn
from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from telegram import Bot
from telegram.error import BadRequest

from bot.errors import FatalError
from bot.listening import listen
from bot.settings import Settings
from bot.telegram.intake import Intake
from bot.telegram.polling import insist
from bot.telegram.updates import KINDS

MAX_BODY_BYTES = 1_000_000
STORE_WITHIN_S = 5
BEAT_S = 20


class _Server(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        yield  # the bot stops all its parts itself


def _app(path: str, secret: str, intake: Intake) -> Starlette:
    async def receive(request: Request) -> Response:
        if not secrets.compare_digest(
            request.headers.get("X-Telegram-Bot-Api-Secret-Token", "").encode(), secret.encode()
        ):
            return Response(status_code=403)
        body = b""
        async for chunk in request.stream():
            if len(body := body + chunk) > MAX_BODY_BYTES:
                return Response(status_code=413)
        try:
            update = json.loads(body)
        except (ValueError, RecursionError):
            update = None
        if not isinstance(update, dict):
            return Response(status_code=400)
        try:
            await asyncio.wait_for(intake.receive([update]), STORE_WITHIN_S)
        except TimeoutError:
            return Response(status_code=503)
        return Response()

    return Starlette(routes=[Route(path, receive, methods=["POST"])])


async def serve_webhook(bot: Bot, intake: Intake, heard: Callable[[], None], settings: Settings) -> None:
    url, secret = settings.webhook_url or "", settings.webhook_secret or secrets.token_urlsafe(32)
    config = uvicorn.Config(
        _app(urlsplit(url).path or "/", secret, intake), log_config=None, access_log=False, lifespan="off"
    )
    with listen(settings.webhook_host, settings.webhook_port) as listener:
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(_Server(config).serve([listener]))
            await insist(partial(_register, bot, url, secret))
            while True:
                heard()
                await asyncio.sleep(BEAT_S)
                await insist(bot.get_me)


async def _register(bot: Bot, url: str, secret: str) -> None:
    try:
        await bot.set_webhook(url, secret_token=secret, allowed_updates=KINDS, max_connections=1)  # one keeps the order
    except BadRequest as error:
        raise FatalError(f"Telegram rejects CORREABOT_WEBHOOK_URL: {error}") from None
