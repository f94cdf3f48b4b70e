"""Receives TRDP process data (IEC 61375-2-3) and keeps the last telegram of each publisher. It never sends."""

from __future__ import annotations

import select
import socket
import struct
import sys
import threading
import zlib
from contextlib import suppress
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from faoctl.drivers.base import Unreachable
from faoctl.engine.clock import SleepDetector, elapsed
from faoctl.text import EMPTY, Text

# sequence, version, type, comId, two topology counters, data length, reserved, reply comId and address; then a CRC
HEADER = struct.Struct(">IH2sIIII4sII")
DATA_AT = HEADER.size + 4
MAX_DATA = 1432
SIMULATOR_MARK = b"fSIM"  # in the reserved field, which equipment leaves zero

_RESTART = 1.0  # seconds without a new telegram after which a publisher may count from anywhere
_MOST_STREAMS = 20_000
_IP_MULTICAST_ALL = 49


def checksum(header: bytes) -> bytes:
    return zlib.crc32(header).to_bytes(4, "little")


class Port(NamedTuple):
    interface: str
    group: str
    port: int


class Telegram(NamedTuple):
    sequence: int
    received: float  # on `elapsed`
    data: bytes
    simulated: bool


@dataclass
class Stream:
    heard: int  # the last sequence number, whether or not it was accepted
    last: Telegram | None = None

    def accepts(self, sequence: int, now: float) -> bool:
        """Only a counter that was seen to move counts, so a publisher that repeats itself is never fresh."""
        moving = _after(sequence, self.heard)
        if self.last is None:
            return moving
        if sequence == 0:
            return self.heard != 0
        return _after(sequence, self.last.sequence) or (moving and now - self.last.received > _RESTART)


def _after(sequence: int, earlier: int) -> bool:
    return 0 < (sequence - earlier) % 2**32 < 2**31


class Listener:
    """One for each port, shared by all cases of this process."""

    _open: ClassVar[dict[Port, Listener]] = {}
    _opening = threading.Lock()

    def __init__(self, port: Port) -> None:
        self.news = threading.Condition()  # held while looking at the rest
        self.streams: dict[int, dict[str, Stream]] = {}  # by comId and source
        self.fault: tuple[Text, float] = (EMPTY, 0)  # why a telegram was last dropped, and when
        self._port, self._users, self._count = port, 0, 0
        self._socket = _bound(port)
        self._thread = threading.Thread(target=self._listen, name=f"trdp {port.port}", daemon=True)
        self._stopped = False
        self._thread.start()

    @classmethod
    def join(cls, port: Port) -> Listener:
        with cls._opening:
            listener = cls._open[port] = cls._open.get(port) or cls(port)
            listener._users += 1
            return listener

    def leave(self) -> None:
        with self._opening:
            self._users -= 1
            if not self._users:
                del self._open[self._port]
                self._stopped = True
                self._thread.join()  # so that the next case can bind the port

    def _listen(self) -> None:
        sleep = SleepDetector()
        with self._socket:
            while not self._stopped:
                try:
                    datagram, (source, _) = self._socket.recvfrom(65536)
                except OSError:
                    continue
                now = elapsed()
                if sleep.slept():
                    self._drop_waiting()
                    continue
                with self.news:
                    if fault := self._take(datagram, source, now):
                        self.fault = (fault, now)

    def _drop_waiting(self) -> None:
        """What has lain in the socket through a sleep is of unknown age."""
        with suppress(OSError):
            while not self._stopped and select.select([self._socket], [], [], 0)[0]:
                self._socket.recv(65536)

    def _take(self, datagram: bytes, source: str, now: float) -> Text:
        cut = Text("a telegram was cut short", "报文不完整")
        if len(datagram) < DATA_AT:
            return cut
        sequence, version, kind, com_id, _, _, length, reserved, _, _ = HEADER.unpack_from(datagram)
        if datagram[HEADER.size : DATA_AT] != checksum(datagram[: HEADER.size]):
            return Text("a telegram was garbled: wrong header checksum", "报文无法解析：报头校验错误")
        if version >> 8 != 1 or length > MAX_DATA:
            return Text("a telegram was garbled: wrong version or length", "报文无法解析：版本或长度错误")
        if len(datagram) < DATA_AT + length:
            return cut
        if kind != b"Pd":
            return EMPTY
        stream = self.streams.get(com_id, {}).get(source)
        if stream is None:
            if self._count < _MOST_STREAMS:
                self._count += 1
                self.streams.setdefault(com_id, {})[source] = Stream(sequence)
            return EMPTY
        accepted, first = stream.accepts(sequence, now), stream.last is None
        stream.heard = sequence
        if not accepted:
            return Text("a sequence counter is frozen or went back", "序号停滞或倒退")
        stream.last = Telegram(sequence, now, datagram[DATA_AT : DATA_AT + length], reserved == SIMULATOR_MARK)
        if first:
            self.news.notify_all()
        return EMPTY


def _bound(port: Port) -> socket.socket:
    listener = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    try:
        if port.group:
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            listener.bind((port.interface if sys.platform == "win32" else port.group, port.port))
            membership = socket.inet_aton(port.group) + socket.inet_aton(port.interface)
            listener.setsockopt(socket.IPPROTO_IP, socket.IP_ADD_MEMBERSHIP, membership)
            if sys.platform == "linux":  # or it also hears this group on another card, which is another train
                with suppress(OSError):
                    listener.setsockopt(socket.IPPROTO_IP, _IP_MULTICAST_ALL, 0)
        else:
            listener.bind((port.interface, port.port))
        listener.settimeout(0.05)
    except OSError as error:
        listener.close()
        message = Text("cannot listen on {at}:{port}: {why}", "无法在 {at}:{port} 上监听：{why}")
        raise Unreachable(message.format(at=port.interface, port=port.port, why=error.strerror)) from None
    return listener
