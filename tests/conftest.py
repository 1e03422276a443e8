import os
import socket

import pytest
from hypothesis import HealthCheck, settings

from engine import load_catalog

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def catalog():
    return load_catalog()


@pytest.fixture(autouse=True)
def isolated(monkeypatch, tmp_path):
    """No test sees the developer's settings or database, or reaches past loopback."""
    for name in [name for name in os.environ if name.startswith("CORREABOT_") or name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("CORREABOT_DB", str(tmp_path / "bot.db"))
    monkeypatch.setenv("CORREABOT_API_URL", "http://127.0.0.1:9")
    monkeypatch.chdir(tmp_path)
    connect = socket.socket.connect

    def loopback_only(self, address):
        assert self.family == socket.AF_UNIX or address[0] == "127.0.0.1", f"a test tried to reach {address}"
        return connect(self, address)

    monkeypatch.setattr(socket.socket, "connect", loopback_only)
