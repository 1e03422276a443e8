"""python-telegram-bot's `Bot`. Its `Application` is not used: it acknowledges before handling."""

import asyncio
import os
import ssl
import sys
import warnings
from datetime import timedelta
from importlib.util import find_spec

import httpx
from telegram import Bot
from telegram.error import RetryAfter, TelegramError
from telegram.request import HTTPXRequest

from bot.errors import FatalError
from bot.settings import Settings

TIMEOUT_S = 15
CONNECTIONS = 16
HOW_TO_GET_A_TOKEN = (
    "Write /newbot to @BotFather on Telegram, and put the token that it gives you in the environment or in .env as "
    "CORREABOT_TOKEN=... To try the conversation without one, run `correabot chat`."
)


def make_bot(settings: Settings) -> Bot:
    if settings.token is None:
        raise FatalError(f"CORREABOT_TOKEN is not set. {HOW_TO_GET_A_TOKEN}")
    os.environ.setdefault("PTB_TIMEDELTA", "1")  # or `retry_after` warns
    warnings.filterwarnings("ignore", message=r"Please use .*do_api_request")  # each such call says why it is raw
    if find_spec("sniffio") is None:  # httpcore tries to import it at every step of a request; let that fail at once
        sys.modules["sniffio"] = None  # type: ignore[assignment]
    origin = settings.api_url.rstrip("/")
    # Loading the certificates is the slowest part of starting, so it is done once, and only if they will be used.
    tls = httpx.create_ssl_context() if origin.startswith("https") else ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)

    def pool(size: int) -> HTTPXRequest:
        return HTTPXRequest(
            size, read_timeout=TIMEOUT_S, write_timeout=TIMEOUT_S, pool_timeout=TIMEOUT_S, httpx_kwargs={"verify": tls}
        )

    return Bot(
        settings.token.get_secret_value().strip(),
        base_url=f"{origin}/bot",
        base_file_url=f"{origin}/file/bot",
        request=pool(CONNECTIONS),
        get_updates_request=pool(1),
    )


def seconds(error: RetryAfter) -> float:
    wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, timedelta) else wait


def ask_username(settings: Settings) -> str | None:
    async def ask() -> str:
        async with make_bot(settings) as bot:
            return bot.username

    try:
        return asyncio.run(ask())
    except TelegramError:
        return None
