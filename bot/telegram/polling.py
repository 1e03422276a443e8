"""Long polling, and patience with Telegram's failures."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any, TypeVar

from telegram import Bot
from telegram.error import Conflict, InvalidToken, RetryAfter, TelegramError

from bot.telegram.api import TIMEOUT_S, seconds
from bot.telegram.intake import Intake
from bot.telegram.updates import KINDS

T = TypeVar("T")
LONG_POLL_S = 25
MAX_BACKOFF_S = 10
logger = logging.getLogger(__name__)


async def insist(call: Callable[[], Awaitable[T]]) -> T:
    """Tries until Telegram answers. Only a rejected token ends it."""
    wait, reported = 0.5, None
    while True:
        try:
            result = await call()
        except InvalidToken:
            raise
        except RetryAfter as error:
            await asyncio.sleep(seconds(error))
        except TelegramError as error:
            if type(error) is not reported:
                reported = type(error)
                cause = (
                    "409: another program is polling with this token, or a webhook is set"
                    if isinstance(error, Conflict)
                    else error
                )
                logger.error("Telegram is not answering (%s); trying again until it does", cause)
            await asyncio.sleep(wait)
            wait = min(2 * wait, MAX_BACKOFF_S)
        else:
            if reported:
                logger.info("Telegram answers again")
            return result


async def poll(bot: Bot, intake: Intake, heard: Callable[[], None]) -> None:
    """An offset is sent only to acknowledge a stored batch, never to wait with: ids can restart lower."""
    acknowledge: dict[str, int] = {"timeout": 0}
    while True:
        arguments = {"timeout": LONG_POLL_S, "allowed_updates": KINDS} | acknowledge
        # As raw JSON, since `get_updates` fails a whole batch, for ever, on one update that it cannot parse.
        batch: list[dict[str, Any]] = await insist(
            partial(bot.do_api_request, "getUpdates", arguments, read_timeout=LONG_POLL_S + TIMEOUT_S)
        )
        await intake.receive(batch)
        heard()
        acknowledge = {"offset": batch[-1]["update_id"] + 1, "timeout": 0} if batch else {}
