"""The real `correabot`, as a process."""

import json
import os
import subprocess
import sys
import threading
from pathlib import Path

DATA = Path(__file__).parent / "data"


def _command(arguments, prelude):
    start = ["-c", f"{prelude}\nfrom bot.cli import main\nmain()"] if prelude else ["-m", "bot"]
    return [sys.executable, *start, *map(str, arguments)]


def _environment(settings):
    return os.environ | {f"CORREABOT_{key.upper()}": str(value) for key, value in settings.items()}


def correabot(*arguments, lines=(), ok=True, **settings):
    text = "".join(f"{line}\n" for line in lines)
    done = subprocess.run(
        _command(arguments, ""),
        input=text,
        capture_output=True,
        encoding="utf-8",
        env=_environment(settings),
        timeout=90,
    )
    assert (done.returncode == 0) == ok, done.stderr
    assert "Traceback" not in done.stderr
    return done.stdout if ok else done.stderr or done.stdout


def json_lines(*arguments, **more):
    return [json.loads(line) for line in correabot(*arguments, **more).splitlines()]


class Running:
    """`prelude` is Python run first in the process, to plant a fault or shorten a wait."""

    def __init__(self, *arguments, prelude="", **settings):
        self.process = subprocess.Popen(
            _command(arguments, prelude),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            env=_environment(settings),
        )
        self.log = ""
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def _read(self):
        with self.process.stdout as output:
            for line in output:
                self.log += line

    def ended(self):
        code = self.process.wait(60)
        self._reader.join()
        return code

    def stop(self):
        self.process.terminate()
        return self.ended()

    def kill(self):
        self.process.kill()
        return self.ended()
