"""Each train's process data, multicast on the loopback interface so that any number of processes can listen."""

from __future__ import annotations

import itertools
import socket
import threading
from contextlib import suppress

from faoctl.drivers.trdp.listener import HEADER, SIMULATOR_MARK, checksum
from faoctl.served.address_map import FIRST_COM_ID, AddressMap
from faoctl.served.gateway import LOOPBACK, Gateway

GROUP = "239.255.17.224"


class TrdpPublisher:
    """Sends each train's points as a cyclic TRDP telegram."""

    def __init__(self, port: int, gateway: Gateway, addresses: AddressMap, cycle: float) -> None:
        self._gateway, self._slots, self._cycle = gateway, addresses.train, cycle
        self._trains = [[slot.on(train) for slot in self._slots] for train in addresses.subjects.get("train", ())]
        self._stopped = threading.Event()
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        try:
            self._socket.setsockopt(socket.IPPROTO_IP, socket.IP_MULTICAST_IF, socket.inet_aton(LOOPBACK))
            self._socket.setsockopt(socket.IPPROTO_IP, socket.IP_MULTICAST_TTL, 0)
            self._socket.bind((LOOPBACK, port))  # which also keeps a second simulator off this port
            self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        except OSError:
            self._socket.close()
            raise
        self.port: int = self._socket.getsockname()[1]

    def serve_forever(self, poll_interval: float) -> None:
        with self._socket:
            for sequence in itertools.count():
                for com_id, targets in enumerate(self._trains, FIRST_COM_ID):
                    values = self._gateway.read(targets)
                    if len(values) == len(targets):
                        data = b"".join(s.packed(values[t]) for s, t in zip(self._slots, targets, strict=True))
                        with suppress(OSError):  # a lost telegram, as on a train
                            self._socket.sendto(_telegram(sequence % 2**32, com_id, data), (GROUP, self.port))
                if self._stopped.wait(self._cycle):
                    return

    def stop(self) -> None:
        self._stopped.set()


def _telegram(sequence: int, com_id: int, data: bytes) -> bytes:
    header = HEADER.pack(sequence, 0x0100, b"Pd", com_id, 0, 0, len(data), SIMULATOR_MARK, 0, 0)
    return header + checksum(header) + data + bytes(-len(data) % 4)
