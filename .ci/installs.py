"""Installs the project as its users do, and runs it outside the checkout.

No image is built: the Dockerfile's own install steps, command and health check are run directly, under a
scratch folder. Its `useradd` is not run.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from tests.bot.telegram_server import TOKEN, Telegram  # noqa: E402
from tests.dialogs.conversation import PUMP  # noqa: E402


def sh(command: str, folder: Path) -> None:
    subprocess.run(command, shell=True, check=True, cwd=folder, stdout=subprocess.DEVNULL)


def as_the_dockerfile(scratch: Path) -> None:
    text = re.sub(r"/(src|opt|data)\b", rf"{scratch}/\1", (ROOT / "Dockerfile").read_text())
    source, data = scratch / "src", scratch / "data"
    source.mkdir()
    data.mkdir()
    for name in re.findall(r"^!(.+)", (ROOT / ".dockerignore").read_text(), re.M):
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    for step in re.findall(r"^RUN (?!useradd)(.+)", text, re.M):
        sh(re.sub(r"^python ", f"{sys.executable} ", step), source)
    shutil.rmtree(source)
    health, command = map(json.loads, re.findall(r"CMD (\[.+\])", text))
    (line,) = re.findall(r"^ENV (.+)", text, re.M)
    telegram = Telegram()
    environment = os.environ | dict(os.path.expandvars(pair).split("=") for pair in line.split())
    environment |= {"CORREABOT_TOKEN": TOKEN, "CORREABOT_API_URL": telegram.url}
    with subprocess.Popen(command, env=environment, cwd=data) as bot:
        try:
            assert telegram.ask(1, PUMP).text.startswith("4 correas B58")
            assert telegram.press(1, "Ficha PDF").file.startswith(b"%PDF")
            subprocess.run(health, env=environment, cwd=data, check=True)
        finally:
            bot.terminate()
    telegram.close()
    assert bot.returncode == 0


def from_git(scratch: Path) -> None:
    """Over the same environment: pip builds a wheel from the commit and installs that."""
    binaries = scratch / "opt/correabot/bin"
    sh(f"{binaries}/pip install --force-reinstall --no-deps git+{ROOT.as_uri()}", scratch)
    pages = (
        "from bot.review.gate import TEMPLATES; from bot.review.app import make_app; make_app(None); "
        "TEMPLATES.get_template('home.html')"
    )
    subprocess.run([binaries / "python", "-c", pages], cwd=scratch, check=True)
    environment = os.environ | {"CORREABOT_DB": str(scratch / "git.db")}
    said = subprocess.check_output([binaries / "correabot", "chat"], input=PUMP.encode(), cwd=scratch, env=environment)
    assert b"4 correas B58" in said


with tempfile.TemporaryDirectory() as folder:
    as_the_dockerfile(Path(folder))
    from_git(Path(folder))
print("It runs when installed by the Dockerfile's steps, and from a git URL.")
