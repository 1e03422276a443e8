"""The same conversation in a terminal."""

import sys
import time
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from bot.lines import print_json
from bot.store import erasure
from bot.store.chats import TERMINAL, Chat, Person
from bot.store.database import transaction
from bot.turns import Turns
from dialogs.drive import known
from dialogs.turn import Erase, Reply
from dialogs.world import Event, Role


def converse(turns: Turns, role: Role, as_json: bool, folder: Path) -> None:
    chat = Chat(Person(TERMINAL, "Terminal"))
    for text in _lines(greet=not as_json):
        with transaction(turns.db):
            chat, turn = turns.take(chat, Event("text", text, time.time()), role)
        while Erase() in turn.effects and erasure.scrub(turns.db):
            pass
        replies = [
            {"text": reply.text, "buttons": [label for label, _ in reply.buttons], "files": _save(reply, turns, folder)}
            for reply in turn.replies
        ]
        if as_json:
            facts = known(chat.state, turns.catalog)
            print_json(
                {
                    "replies": replies,
                    "flow": turn.flow,
                    "asking": chat.state.asking,
                    "known": facts,
                    "result": turn.result,
                    "symptoms": turn.symptoms,
                }
            )
            continue
        for reply in replies:
            lines = (
                reply["text"],
                *(f"→ {path}" for path in reply["files"]),
                " ".join(f"[{label}]" for label in reply["buttons"]),
            )
            print("\n" + "\n".join(map(str, filter(None, lines))), flush=True)


def _lines(greet: bool) -> Iterator[str]:
    if greet:
        yield "/start"
    while True:
        if greet and sys.stdin.isatty():
            print("\n> ", end="", flush=True)
        if not (line := sys.stdin.buffer.readline()):
            return
        yield line.decode("utf-8-sig", errors="replace").rstrip("\r\n")


def _save(reply: Reply, turns: Turns, folder: Path) -> list[str]:
    if reply.paper is None:
        return []
    from bot.papers.render import render

    name, data = render(reply.paper, turns.settings.logo)
    folder.mkdir(parents=True, exist_ok=True)
    first = folder.resolve() / name
    names = (first.with_stem(f"{first.stem}_{copy}") if copy > 1 else first for copy in count(1))
    path = next(path for path in names if not path.exists())
    path.write_bytes(data)
    return [str(path)]
