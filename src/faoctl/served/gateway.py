"""What the four servers share: the line behind one lock, and targets by the names that they have on the wire."""

from __future__ import annotations

import logging
import re
import socket
import socketserver
import sys
from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from typing import Any, Protocol

from faoctl.drivers.simulator import RunningLine
from faoctl.engine.protocols import LinkError
from faoctl.errors import InputError
from faoctl.spec.adapters import Adapters
from faoctl.spec.target import Target, Value
from faoctl.text import Text

LOOPBACK = "127.0.0.1"

_log = logging.getLogger(__name__)


class Gateway:
    """What the protocol servers share: reads and commands on the running line, and its journal."""

    def __init__(self, line: RunningLine, adapters: Adapters) -> None:
        self._line, self._adapters = line, adapters
        self._journal: deque[str] = deque(maxlen=2000)
        self.target = lru_cache(maxsize=100_000)(self._target)

    def read(self, points: Iterable[Target]) -> dict[Target, Value]:
        """All at one instant; without those that the line cannot give."""
        values = {}
        with self._line.now() as line:
            for point in points:
                with suppress(LinkError):
                    values[point] = line.read(point)
        return values

    def send(self, command: Target) -> None:
        with self._line.now() as line:
            line.send(command)
            self._journal.append(f"{line.clock.now():10.3f} {command}\n")

    def journal(self) -> bytes:
        """The last commands, with the line's time."""
        with self._line.now():
            return "".join(self._journal).encode()

    def _target(self, written: str) -> Target:
        """From `vehicle.door_open[train=0X001, door=3]`."""
        name = written.partition("[")[0]
        signal = self._adapters.points.get(name) or self._adapters.commands.get(name)
        if signal:
            inside = ", ".join(f"{re.escape(field)}=(.*?)" for field in (*signal.of, *signal.args))
            if found := re.fullmatch(rf"\[{inside}\]" if inside else "", written[len(name) :], re.DOTALL):
                ids, typed = found.groups()[: len(signal.of)], found.groups()[len(signal.of) :]
                with suppress(InputError):
                    pairs = zip(signal.args.items(), typed, strict=True)
                    args = tuple((arg, type_.parse(value, unit_optional=True)) for (arg, type_), value in pairs)
                    return Target(name, tuple(zip(signal.of, ids, strict=True)), args)
        raise LinkError(Text("no such point or command: {name}", "没有该测点或命令：{name}").format(name=written[:200]))


class Server(Protocol):
    """One protocol's server, as it is started and stopped."""

    @property
    def port(self) -> int: ...

    def serve_forever(self, poll_interval: float) -> None: ...

    def stop(self) -> None: ...


class TcpServer(socketserver.ThreadingTCPServer):
    """A thread for each connection. Stopping cuts those that are open."""

    daemon_threads = True
    allow_reuse_address = sys.platform != "win32"  # there it would let two servers have one port
    request_queue_size = 512

    def __init__(self, port: int, handler: type[socketserver.BaseRequestHandler], gateway: Gateway) -> None:
        self.gateway = gateway
        self._open: set[socket.socket] = set()
        super().__init__((LOOPBACK, port), handler)

    @property
    def port(self) -> int:
        return int(self.server_address[1])

    def finish_request(self, request: Any, client_address: Any) -> None:
        request.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._open.add(request)
        try:
            super().finish_request(request, client_address)
        finally:
            self._open.discard(request)

    def handle_error(self, request: Any, client_address: Any) -> None:
        error = sys.exception()
        if not isinstance(error, OSError | EOFError):  # which is a client that went away
            _log.error("a request failed", exc_info=error)

    def stop(self) -> None:
        self.shutdown()
        self.server_close()
        for connection in list(self._open):
            with suppress(OSError):
                connection.shutdown(socket.SHUT_RDWR)
