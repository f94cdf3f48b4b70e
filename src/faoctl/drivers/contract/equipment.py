"""A piece of equipment to test a driver against, and the ways in which it can fail."""

from __future__ import annotations

import socket
import threading
import time
from abc import ABC, abstractmethod
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, ClassVar

LATE = 0.6  # seconds; twice the time-out that the faults are tried with


class Equipment(ABC):
    """A peer on loopback with one number, a heartbeat and, if the protocol has them, one command.

    Its server calls `reading` for each read and `commanded` for each command, before it replies.
    """

    # Each fault, and a regular expression for the cause that the driver must name.
    causes: ClassVar[Mapping[str, str]] = {
        "refused": "refused",
        "silent": "timed out",
        "cut": "cut",
        "late": "timed out",
        "trickling": "timed out",
        "garbled": "garbled",
        "mistyped": "wrong type",
        "frozen": "frozen",
    }
    # As in site.yaml: the link; the bindings of the number and the command, without `link`; the link's heartbeat.
    link: Mapping[str, Any]
    point: Mapping[str, Any]
    command: Mapping[str, Any]
    heartbeat: Mapping[str, Any]

    def __init__(self) -> None:
        self.speed = 0.0
        self.fault = ""
        self.commands = 0
        self.fault_after_command = ""
        self.answering = threading.Event()  # while it is clear, reads hang
        self.answering.set()
        self.hanging = threading.Event()
        self._beat = 0

    def reading(self) -> tuple[float, int]:
        """The number and the heartbeat. While `fault` is "mistyped", serve something that is no number instead."""
        if not self.answering.is_set():
            self.hanging.set()
            self.answering.wait()
        if self.fault != "frozen":
            self._beat = int(time.monotonic() * 1000) % 65536
        return self.speed, self._beat

    def commanded(self) -> None:
        self.commands += 1
        if self.fault_after_command:
            self.fail(self.fault_after_command)

    def fail(self, fault: str) -> None:
        """From now on; "" mends it."""
        self.fault = fault

    @abstractmethod
    def close(self) -> None: ...


class TcpEquipment(Equipment):
    """Stands between the driver and a healthy TCP server, and makes the faults of the wire. Link to `port`."""

    def __init__(self, server_port: int) -> None:
        super().__init__()
        self._server_port = server_port
        self._open: list[socket.socket] = []
        self._door = socket.create_server(("127.0.0.1", 0))
        self.port: int = self._door.getsockname()[1]
        threading.Thread(target=self._accept, daemon=True).start()

    @property
    def connections(self) -> int:
        """How many the driver has made."""
        return len(self._open) // 2

    def fail(self, fault: str) -> None:
        super().fail(fault)
        if fault == "refused":
            _cut(self._door)
            self.drop_connections()

    def drop_connections(self) -> None:
        _cut(*self._open)

    def close(self) -> None:
        self.answering.set()
        _cut(self._door, *self._open)

    def spoil(self, reply: bytes) -> bytes:
        """What a garbled reply looks like."""
        return bytes(byte if byte in b"\r\n" else byte ^ 0x55 for byte in reply)

    def _accept(self) -> None:
        with suppress(OSError):
            while True:
                driver = self._door.accept()[0]
                server = socket.create_connection(("127.0.0.1", self._server_port))
                self._open += driver, server
                for ends in ((driver, server, False), (server, driver, True)):
                    ends[0].setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                    threading.Thread(target=self._pass_on, args=ends, daemon=True).start()

    def _pass_on(self, source: socket.socket, sink: socket.socket, replies: bool) -> None:
        with suppress(OSError):
            while data := source.recv(65536):
                fault = self.fault if replies else ""
                if fault == "cut":
                    sink.sendall(data[: len(data) * 2 // 3])
                    break
                if fault == "trickling":
                    for byte in data:
                        time.sleep(LATE / 6)
                        sink.sendall(bytes([byte]))
                elif fault != "silent":
                    time.sleep(LATE if fault == "late" else 0)
                    sink.sendall(self.spoil(data) if fault == "garbled" else data)
        if not (replies and self.fault == "silent"):
            _cut(source, sink)


def _cut(*sockets: socket.socket) -> None:
    for each in sockets:
        with suppress(OSError):
            each.shutdown(socket.SHUT_RDWR)
        each.close()
