"""Listens, and when told to stop keeps the pages up until every run that they started is undone."""

from __future__ import annotations

import ipaddress
import socket
import ssl
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

import uvicorn

from faoctl.engine.stop import Stop
from faoctl.errors import InputError, Where
from faoctl.running.recovery import undo_awaited
from faoctl.text import Lang, Text
from faoctl.web.access import Service
from faoctl.web.accounts import Accounts
from faoctl.web.app import create_app
from faoctl.web.live_project import LiveProject
from faoctl.web.runs import Runs, Say
from faoctl.web.throttle import Throttle


@dataclass(frozen=True)
class Listening:
    """Where the pages are served."""

    host: str = "127.0.0.1"
    port: int = 0
    names: Sequence[str] = ()  # under which others reach it, directly or through a proxy
    cert: Path | None = None
    key: Path | None = None

    @property
    def local(self) -> bool:
        try:
            return not self.names and (self.host == "localhost" or ipaddress.ip_address(self.host).is_loopback)
        except ValueError:
            return False


@contextmanager
def serving(root: Path, where: Listening, say: Say, lang: Lang, stop: Stop) -> Iterator[tuple[Service, str]]:
    """The service and its address. Leaving the block stops its runs; a second request gives up on a person's undo."""
    accounts = Accounts(root)
    _check_tls(where)
    with closing(LiveProject(root)) as live, closing(Runs(say, lang)) as runs:
        if not where.local and not accounts.people():
            raise InputError(_NEEDS_ACCOUNTS)
        own = () if where.local else (where.host, socket.gethostname())
        names = frozenset(name.lower() for name in ("localhost", *own, *where.names))
        service = Service(live, accounts, runs, Throttle(), lang, where.local, names)
        config = uvicorn.Config(
            create_app(service),
            log_config=None,
            access_log=False,
            lifespan="off",
            ws="none",
            server_header=False,
            proxy_headers=bool(where.names),
            ssl_certfile=where.cert,
            ssl_keyfile=where.key,
            timeout_keep_alive=30,
            timeout_graceful_shutdown=2,
        )
        with _listen(where) as listener:
            server = uvicorn.Server(config)
            thread = threading.Thread(target=server.run, args=([listener],), name="faoctl-pages", daemon=True)
            thread.start()
            try:
                yield service, _address(where, listener.getsockname()[1])
            finally:
                _wind_down(runs, live, say, stop)
                server.should_exit = True
                thread.join()


_NEEDS_ACCOUNTS = Text(
    "other machines may be served only with accounts; first: faoctl user add NAME --role supervisor",
    "向其他计算机提供服务须先建立账户：faoctl user add 姓名 --role supervisor",
)
_UNDOING = Text(
    "Stopping and undoing the runs that were started here. The pages stay up for undos by hand; Ctrl-C gives those up.",
    "正在停止并恢复由此发起的测试。页面继续开放，以便确认人工恢复；再按 Ctrl-C 则放弃等待。",
)


def _wind_down(runs: Runs, live: LiveProject, say: Say, stop: Stop) -> None:
    def needed() -> bool:
        return runs.busy or (stop.requests < 2 and undo_awaited(live.record))

    runs.stop(1)
    if needed():
        say(_UNDOING)
    while needed():
        runs.stop(stop.requests)
        time.sleep(0.05)


def _check_tls(where: Listening) -> None:
    if where.key and not where.cert:
        raise InputError(Text("--key goes with --cert", "--key 须与 --cert 同用"))
    if where.cert:
        try:
            ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(where.cert, where.key, password="")
        except OSError as error:
            message = Text(
                "give a PEM certificate and its key, without a passphrase: {why}",
                "请提供 PEM 格式的证书及其私钥（不带口令）：{why}",
            )
            raise InputError(message.format(why=error.strerror), Where(str(where.cert))) from None


def _listen(where: Listening) -> socket.socket:
    family = socket.AF_INET6 if ":" in where.host else socket.AF_INET
    try:
        listener = socket.create_server((where.host, where.port), family=family)
    except (OSError, TypeError) as error:
        message = Text(
            "cannot listen on {host}, port {port}: {why}. Choose another with --host or --port",
            "无法监听 {host} 的端口 {port}：{why}。请用 --host 或 --port 另选",
        )
        raise InputError(message.format(host=where.host, port=where.port, why=error)) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _address(where: Listening, port: int) -> str:
    host = socket.gethostname() if where.host in ("", "0.0.0.0", "::") else where.host
    return f"{'https' if where.cert else 'http'}://{f'[{host}]' if ':' in host else host}:{port}"
