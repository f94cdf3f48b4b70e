"""Finds or starts a Prefect server and points this process at it. Prefect is imported only once that is settled."""

from __future__ import annotations

import gc
import os
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from faoctl.errors import InputError, Where
from faoctl.orchestration.server import OFFLINE, Address, Server, lasting_server
from faoctl.text import Text

if TYPE_CHECKING:
    from faoctl.orchestration.session import Session

Say = Callable[[Text], None]

_LOOPBACK = ("127.0.0.1", "localhost", "::1")
_CLIENT = {
    "PREFECT_LOGGING_SETTINGS_PATH": str(Path(__file__).with_name("logging.yml")),
    "PREFECT_LOGGING_DISABLE_EXISTING_LOGGERS": None,  # it would switch our log off
    "PREFECT_LOGGING_TO_API_ENABLED": "false",
    "PREFECT_SERVER_EPHEMERAL_ENABLED": "false",
    "PREFECT_CLIENT_SERVER_VERSION_CHECK_ENABLED": "false",
    "PREFECT_CLIENT_MAX_RETRIES": "3",
    "PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY": "false",
    "PREFECT_PROFILE": None,  # profiles belong to another home
}


@contextmanager
def connect(root: Path, say: Say, *, lasting: bool = False, shared: bool = False, port: int = 0) -> Iterator[Session]:
    """Use PREFECT_API_URL, else the project's lasting server, else one of our own until the block ends.

    A server that is started `lasting` has Prefect's pages, on `port`, and other commands in the project use it too.
    With `shared`, one that only this process would know of is of no use, and none is started.
    One connection at a time in a process; any of its threads may use the session.
    """
    home = _home(root)
    url = os.environ.get("PREFECT_API_URL", "").strip()
    with ExitStack() as stack:
        address = None if url else lasting_server(home)
        server = None
        if not (url or address):
            if shared:
                raise InputError(_NO_SHARED_SERVER)
            say(Text("Starting a Prefect server ...", "正在启动 Prefect 服务……"))
            server = Server(home, lasting=lasting, port=port)
            stack.callback(server.stop)
            address = server.address
        stack.enter_context(_environment(_settings(home, url, address)))
        make_session = _import_prefect()
        if server:
            server.wait()
        session = make_session(say, address, private=server is not None and not lasting)
        if server:  # one that hangs would not notice that it is to stop
            stack.callback(lambda: None if session.reachable else server.kill())
        yield stack.enter_context(session)


_NO_SHARED_SERVER = Text(
    "workers need a Prefect server that they share: set PREFECT_API_URL, or keep 'faoctl serve' running in the project",
    "工作节点需要共用一个 Prefect 服务：请设置 PREFECT_API_URL，或在本项目中保持运行“faoctl serve”",
)


def _home(root: Path) -> Path:
    home = root.resolve() / ".faoctl" / "prefect"
    try:
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        message = Text("cannot make the folder: {why}", "无法创建目录：{why}").format(why=error.strerror)
        raise InputError(message, Where(str(home))) from None
    return home


def _settings(home: Path, url: str, address: Address | None) -> dict[str, str | None]:
    settings: dict[str, str | None] = {**OFFLINE, **_CLIENT, "PREFECT_HOME": str(home)}
    settings["PREFECT_API_URL"] = url = address.url if address else url.rstrip("/")
    if address:
        settings |= {"PREFECT_API_AUTH_STRING": address.auth, "PREFECT_API_KEY": None}
        settings["PREFECT_CLIENT_CSRF_SUPPORT_ENABLED"] = "false"
    if _host(url) in _LOOPBACK:
        spared = os.environ.get("no_proxy") or os.environ.get("NO_PROXY")
        if spared != "*":
            settings |= dict.fromkeys(("no_proxy", "NO_PROXY"), ",".join(filter(None, (spared, *_LOOPBACK))))
    return settings


def _host(url: str) -> str:
    try:
        parts = urlsplit(url)
        if parts.scheme in ("http", "https") and parts.hostname and parts.port != 0 and not parts.username:
            return parts.hostname
    except ValueError:
        pass
    message = Text(
        "PREFECT_API_URL must look like http://HOST:4200/api; a password belongs in PREFECT_API_AUTH_STRING",
        "PREFECT_API_URL 的格式应为 http://主机:4200/api；口令请写在 PREFECT_API_AUTH_STRING 中",
    )
    raise InputError(message)


@contextmanager
def _environment(values: Mapping[str, str | None]) -> Iterator[None]:
    def put(each: Mapping[str, str | None]) -> None:
        for name, value in each.items():
            os.environ.pop(name, None) if value is None else os.environ.update({name: value})

    before = {name: os.environ.get(name) for name in values}
    put(values)
    try:
        yield
    finally:
        put(before)


def _import_prefect() -> type[Session]:
    if "prefect" in sys.modules:
        from prefect.context import refresh_global_settings_context

        refresh_global_settings_context()
    gc.disable()  # collecting during the import would take a third of its time
    try:
        from faoctl.orchestration.session import Session
    finally:
        gc.freeze()  # and a later sweep over Prefect's objects would be a gap in a watch
        gc.enable()
    return Session
