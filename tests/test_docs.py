"""The docs describe today's product. Run as a module, this rewrites the table of flows."""

import doctest
import re
from pathlib import Path

import pytest

from bot.cli import app
from bot.settings import Settings
from dialogs.flows import FLOWS
from engine.request import Request
from tests.dialogs.conversation import Conversation

ROOT = Path(__file__).parents[1]
PAGES = [
    ROOT / "README.md",
    ROOT / "tables/README.md",
    ROOT / "tests/corpus/README.md",
    *sorted(ROOT.glob("docs/*.md")),
]
FLOW_TABLE = re.compile(r"^\| Flow \|.*?(?=\n\n)", re.DOTALL | re.MULTILINE)


def page(name):
    return (ROOT / name).read_text("utf-8")


def flow_table():
    lines = ["| Flow | Job | Slots, in order |", "| --- | --- | --- |"]
    for flow in FLOWS.values():
        steps = [*dict.fromkeys(need.slot.key for need in flow.required)]
        steps += [f"({need.slot.key})" for need in flow.optional]
        lines.append(f"| `{flow.name}` | `{flow.job}` | {', '.join(steps)} |")
    return "\n".join(lines)


@pytest.mark.parametrize(
    "script",
    re.findall(r"```\n(> .*?)```", page("README.md") + page("docs/guia.md"), re.DOTALL),
    ids=lambda script: script[2:30],
)
def test_example_conversations(script):
    talk = Conversation()
    for line in script.splitlines():
        if line.startswith("> "):
            assert not talk.say(line[2:]).turn.missed
        else:
            assert line in "\n".join((talk.text, " ".join(f"[{label}]" for label in talk.labels)))


def test_the_python_example():
    assert doctest.testfile(str(ROOT / "docs/interface.md"), module_relative=False, encoding="utf-8") == (0, 4)


def test_every_command_setting_and_request_key_is_documented():
    def names(typer):
        return [command.name or command.callback.__name__ for command in typer.registered_commands]

    commands = names(app) + [
        f"{group.name} {name}" for group in app.registered_groups for name in names(group.typer_instance)
    ]
    terms = [f"`correabot {name}" for name in commands] + [
        f"`CORREABOT_{name.upper()}`" for name in Settings.model_fields
    ]
    assert [term for term in terms if term not in page("docs/running.md")] == []
    assert [key for key in Request.model_fields if f"`{key}`" not in page("docs/interface.md")] == []


def test_the_table_of_flows_is_current():
    assert FLOW_TABLE.search(page("docs/architecture.md"))[0] == flow_table()


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    targets = re.findall(r'(?:\]\(|src=")([\w./-]+)', path.read_text("utf-8"))
    assert [target for target in targets if not (path.parent / target).exists()] == []


if __name__ == "__main__":
    (ROOT / "docs/architecture.md").write_text(FLOW_TABLE.sub(flow_table(), page("docs/architecture.md")), "utf-8")
