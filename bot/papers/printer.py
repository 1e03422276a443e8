"""Renders in a helper process that ends when idle. The bot would never get back the memory that PDFs take."""

import asyncio
import logging
import pickle
import signal
import sys
from contextlib import suppress
from pathlib import Path
from subprocess import PIPE, Popen

from bot.logs import start_logging
from dialogs.papers import Sheet, Sketch

IDLE_S = 60


class Printer:
    def __init__(self, logo: Path | None) -> None:
        self._logo = logo
        self._one_at_a_time = asyncio.Lock()
        self._helper: Popen[bytes] | None = None
        self._idle: asyncio.TimerHandle | None = None

    async def render(self, paper: Sketch | Sheet) -> tuple[str, bytes]:
        async with self._one_at_a_time:
            if self._idle:
                self._idle.cancel()
            try:
                return await asyncio.to_thread(self._ask, paper)
            except (EOFError, OSError, pickle.UnpicklingError):  # the helper died; a new one gets one try
                self._dismiss()
                return await asyncio.to_thread(self._ask, paper)
            finally:
                self._idle = asyncio.get_running_loop().call_later(IDLE_S, self._dismiss)

    def _ask(self, paper: Sketch | Sheet) -> tuple[str, bytes]:
        helper = self._helper = self._helper or Popen((sys.executable, "-P", "-m", __name__), stdin=PIPE, stdout=PIPE)
        assert helper.stdin
        assert helper.stdout
        pickle.dump((paper, self._logo), helper.stdin)
        helper.stdin.flush()
        name, data = pickle.load(helper.stdout)
        return name, data

    def _dismiss(self) -> None:
        helper, self._helper = self._helper, None
        if helper:
            with suppress(OSError), helper:
                helper.kill()


def _serve() -> None:
    """Until the bot closes the pipe, so that a stop lets the paper in hand finish."""
    from bot.papers.render import render

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_IGN)
    start_logging()
    try:
        while True:
            pickle.dump(render(*pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
            sys.stdout.buffer.flush()
    except (EOFError, BrokenPipeError):
        return
    except Exception:
        logging.getLogger("bot").exception("A drawing or PDF failed")


if __name__ == "__main__":
    _serve()
