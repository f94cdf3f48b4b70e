"""Starts and stops a project's own Prefect server. Imports no Prefect."""

from __future__ import annotations

import json
import os
import secrets
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass, field
from http.client import HTTPConnection, HTTPException
from pathlib import Path

from faoctl.errors import InputError, Where
from faoctl.files import cache_folder
from faoctl.record.processes import Process, identify
from faoctl.text import Text

OFFLINE = {"DO_NOT_TRACK": "1", "PREFECT_SERVER_ANALYTICS_ENABLED": "false"}

_START_LIMIT = 300.0  # a first start on a slow laptop, with a virus scanner reading every file
_STOP_LIMIT = 60.0
_MAX_LOG = 1024 * 1024
_NOTICE = "server.json"

_SETTINGS = {
    "PREFECT_API_BLOCKS_REGISTER_ON_START": "false",
    "PREFECT_SERVER_MEMOIZE_BLOCK_AUTO_REGISTRATION": "false",
    "PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT": "false",
    "PREFECT_UI_API_URL": "/api",
    # One at a time, the server records some 15 task runs a second.
    "PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_BATCH_SIZE": "200",
    "PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_READ_BATCH_SIZE": "200",
    "PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_FLUSH_INTERVAL": "1",
    "PREFECT_SERVER_SERVICES_EVENT_PERSISTER_BATCH_SIZE": "200",
    "PREFECT_SERVER_SERVICES_TRIGGERS_ENABLED": "false",
}
_FOR_ONE_COMMAND = {"PREFECT_SERVER_SERVICES_EVENT_PERSISTER_ENABLED": "false"}


@dataclass(frozen=True)
class Address:
    url: str
    auth: str = field(repr=False)


class Server:
    """On loopback, behind a generated password. A lasting one has Prefect's pages and scheduler, and is shared."""

    def __init__(self, home: Path, *, lasting: bool = False, port: int = 0) -> None:
        """Returns as soon as the address is known; `wait` before using it."""
        self._home, self._lasting = home, lasting
        self._log = home / "server.log"
        auth = f"faoctl:{secrets.token_urlsafe(18)}"
        environment = {name: value for name, value in os.environ.items() if not name.upper().startswith("PREFECT_")}
        environment |= OFFLINE | _SETTINGS | ({} if lasting else _FOR_ONE_COMMAND)
        environment |= {
            "PREFECT_HOME": str(home),
            "PREFECT_SERVER_API_AUTH_STRING": auth,
            "PREFECT_UI_STATIC_DIRECTORY": str(cache_folder() / "prefect-pages"),
        }
        too_long = self._log.exists() and self._log.stat().st_size > _MAX_LOG
        with self._log.open("wb" if too_long else "ab") as log:
            # In its own process group: Ctrl-C must not end it before the undo has been reported.
            self._process = subprocess.Popen(
                [sys.executable, "-m", "faoctl.orchestration.server_process", str(port), *["--lasting"] * lasting],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                cwd=home,
                env=environment,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        assert self._process.stdout
        with self._process.stdout as output:
            announced = output.readline().strip()
        if not announced.isdigit():
            raise self._failure()
        self._port = int(announced)
        self.address = Address(f"http://127.0.0.1:{self._port}/api", auth)

    def wait(self) -> None:
        deadline = time.monotonic() + _START_LIMIT
        while not self._answers():
            if self._process.poll() is not None or time.monotonic() > deadline:
                raise self._failure()
            time.sleep(0.05)
        if self._lasting:
            self._post_notice()

    def stop(self) -> None:
        """It first records what it was sent."""
        if self._lasting and lasting_server(self._home) == getattr(self, "address", None):
            (self._home / _NOTICE).unlink(missing_ok=True)
        assert self._process.stdin
        self._process.stdin.close()
        try:
            self._process.wait(_STOP_LIMIT)
        except subprocess.TimeoutExpired:
            self.kill()
            self._process.wait()

    def kill(self) -> None:
        self._process.kill()

    def _answers(self) -> bool:
        connection = HTTPConnection("127.0.0.1", self._port, timeout=2)
        try:
            connection.request("GET", "/api/health")
            return connection.getresponse().status == 200
        except (OSError, HTTPException):
            return False
        finally:
            connection.close()

    def _post_notice(self) -> None:
        notice = {"url": self.address.url, "auth": self.address.auth, "process": identify(self._process.pid)}
        partial = self._home / f"{_NOTICE}.{self._process.pid}"
        partial.touch(mode=0o600)
        partial.write_text(json.dumps(notice), encoding="ascii")
        partial.replace(self._home / _NOTICE)

    def _failure(self) -> InputError:
        self.stop()
        lines = self._log.read_text(encoding="utf-8", errors="replace").splitlines()
        why = next((line.strip() for line in reversed(lines) if "Error" in line), lines[-1] if lines else "-")
        message = Text(
            "the Prefect server did not start: {why}. Its folder {home} holds no results and may be deleted",
            "Prefect 服务未能启动：{why}。其目录 {home} 不含测试结果，可以删除",
        )
        return InputError(message.format(why=why[:300], home=self._home), Where(str(self._log)))


def lasting_server(home: Path) -> Address | None:
    """The project's lasting server, if it is up. The notice of one that was killed is not believed."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        notice = json.loads((home / _NOTICE).read_text(encoding="ascii"))
        process = Process(*notice["process"])
        if process.here and not process.gone:
            return Address(notice["url"], notice["auth"])
    return None
