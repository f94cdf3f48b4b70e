"""One HTTP exchange under one deadline.

A time-out in requests is per socket call, so a peer that trickles can hold a request for ever, and its errors do not
tell whether anything was sent. The connections here know their exchange, and mend both.
"""

from __future__ import annotations

import http.client
import io
import socket
import ssl
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, NamedTuple

import requests
import urllib3
from requests.adapters import HTTPAdapter
from urllib3.connection import HTTPConnection, HTTPSConnection

from faoctl.drivers.base import MAX_REPLY, Deadline, Unreachable, cut_off, garbled, too_large
from faoctl.drivers.network import cannot_connect, dial
from faoctl.engine.protocols import LinkError
from faoctl.text import Text


@dataclass
class _Exchange:
    deadline: Deadline
    dialled: bool = False  # else it went out on a connection that was kept
    answered: bool = False


_exchange: ContextVar[_Exchange] = ContextVar("exchange")


class _Paced(io.RawIOBase):
    """A socket's reading end, which gives each call only what is left of the deadline."""

    def __init__(self, sock: socket.socket) -> None:
        self._sock, self._stream, self._exchange = sock, sock.makefile("rb", buffering=0), _exchange.get()
        self.may_end = False  # http.client would take a head that was cut short for a whole one

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int | None:
        self._sock.settimeout(self._exchange.deadline.left())
        count = self._stream.readinto(buffer)
        if not (count or self.may_end):
            raise ConnectionResetError
        self._exchange.answered |= bool(count)
        return count

    def close(self) -> None:
        self._stream.close()
        super().close()


class _Response(http.client.HTTPResponse):
    def __init__(self, sock: socket.socket, *args: Any, **kwargs: Any) -> None:
        super().__init__(sock, *args, **kwargs)
        self.fp.close()
        self._paced = _Paced(sock)
        self.fp = io.BufferedReader(self._paced)

    def begin(self) -> None:
        super().begin()
        self._paced.may_end = True


class _Plain(HTTPConnection):
    response_class = _Response

    def _new_conn(self) -> socket.socket:
        exchange = _exchange.get()
        exchange.dialled = True
        return dial(self.host, self.port, exchange.deadline)

    def connect(self) -> None:
        try:
            super().connect()
        except (OSError, ValueError, http.client.HTTPException) as error:  # TLS, or a proxy's tunnel
            why = Text.of(error)
            if isinstance(error, ssl.SSLCertVerificationError):
                why = Text("its certificate is not trusted ({why}); see 'ca'", "其证书不受信任（{why}）；请检查“ca”")
                why = why.format(why=error.verify_message)
            raise cannot_connect(self.host, self.port, why) from None


class _Secure(_Plain, HTTPSConnection):
    pass


class _PlainPool(urllib3.HTTPConnectionPool):
    ConnectionCls = _Plain


class _SecurePool(urllib3.HTTPSConnectionPool):
    ConnectionCls = _Secure


class _Adapter(HTTPAdapter):
    def __init__(self) -> None:
        super().__init__(pool_connections=1, pool_maxsize=1, max_retries=0)
        self.poolmanager.pool_classes_by_scheme = {"http": _PlainPool, "https": _SecurePool}

    def proxy_manager_for(self, proxy: str, **options: Any) -> Any:
        manager = super().proxy_manager_for(proxy, **options)  # type: ignore[no-untyped-call, unused-ignore]
        manager.pool_classes_by_scheme = self.poolmanager.pool_classes_by_scheme
        return manager


class Answer(NamedTuple):
    status: int
    server: str
    body: bytes


class Client:
    """Keeps one connection. Without a requests Session there are no redirects, cookies, .netrc or system proxies."""

    def __init__(self, ca: str, proxy: str) -> None:
        self._adapter = _Adapter()
        self._verify = ca or True
        self._proxies = {"http": proxy, "https": proxy} if proxy else {}

    def exchange(self, request: requests.PreparedRequest, deadline: Deadline) -> Answer:
        exchange = _Exchange(deadline)
        _exchange.set(exchange)
        try:
            return self._exchange(request, deadline)
        except (OSError, urllib3.exceptions.HTTPError, http.client.HTTPException) as error:
            kept_and_dropped = not (exchange.dialled or exchange.answered or deadline.passed)
            if kept_and_dropped and request.method == "GET" and isinstance(error, requests.ConnectionError):
                return self.exchange(request, deadline)  # on a new connection; a command is never a GET
            raise _failure(error, deadline) from None

    def close(self) -> None:
        self._adapter.close()

    def _exchange(self, request: requests.PreparedRequest, deadline: Deadline) -> Answer:
        if isinstance(self._verify, str):
            _check_readable(self._verify)
        options: dict[str, Any] = {"timeout": deadline.seconds, "verify": self._verify, "proxies": self._proxies}
        with self._adapter.send(request, stream=True, **options) as response:
            body = bytearray()
            for chunk in response.iter_content(65536):
                body += chunk
                if len(body) > MAX_REPLY:
                    raise too_large()
            return Answer(response.status_code, response.headers.get("Server", ""), bytes(body))


def _check_readable(ca: str) -> None:
    try:
        io.FileIO(ca).close()
    except OSError as error:
        raise Unreachable(
            Text("cannot read {f}: {why}", "无法读取 {f}：{why}").format(f=ca, why=error.strerror)
        ) from None


def _failure(error: Exception, deadline: Deadline) -> LinkError:
    if deadline.passed:
        return deadline.missed()
    causes: list[BaseException] = [error]
    while causes[-1].__context__ and len(causes) < 20:
        causes.append(causes[-1].__context__)
    if any(
        isinstance(each, ConnectionError | ssl.SSLError | http.client.IncompleteRead)
        and not isinstance(each, urllib3.exceptions.InvalidChunkLength)
        for each in causes
    ):
        return cut_off()
    return garbled(Text("not valid HTTP", "不是有效的 HTTP"))
