"""Platform doors and the wash plant as a Modbus TCP device: inputs to read, and a coil for each command."""

from __future__ import annotations

import socketserver
import struct
import time

from faoctl.drivers.modbus.client import HEADER
from faoctl.drivers.network import SIMULATOR
from faoctl.engine.protocols import LinkError
from faoctl.served.address_map import HEARTBEAT, AddressMap, Slot
from faoctl.served.gateway import Gateway, TcpServer
from faoctl.spec.target import Target

_ILLEGAL_FUNCTION, _ILLEGAL_ADDRESS, _ILLEGAL_VALUE, _FAILURE = 1, 2, 3, 4
_TABLES = {1: "coil", 2: "discrete", 4: "input", 5: "coil"}
_NAME = bytes([43, 14, 1, 1, 0, 0, 1, 0, len(SIMULATOR)]) + SIMULATOR.encode()


class ModbusServer(TcpServer):
    """Serves the plant's points and commands as Modbus TCP registers and bits."""

    def __init__(self, port: int, gateway: Gateway, addresses: AddressMap) -> None:
        super().__init__(port, _Handler, gateway)
        self._cells: dict[tuple[str, int], tuple[Slot, Target, int]] = {
            (slot.table, slot.start + number * slot.stride + word): (slot, slot.on(subject), word)
            for slot in addresses.plant
            for number, subject in enumerate(addresses.subjects[slot.signal.of[0]])
            for word in range(slot.width)
        }

    def answer(self, request: bytes) -> bytes | int:
        """The reply, or an exception code."""
        function = request[0]
        if request.startswith(_NAME[:2]):
            return _NAME
        if function not in _TABLES:
            return _ILLEGAL_FUNCTION
        if len(request) != 5:
            return _ILLEGAL_VALUE
        table, (start, number) = _TABLES[function], struct.unpack(">HH", request[1:])
        if function == 5:
            return self._command(start, number) or request
        if not 1 <= number <= (125 if table == "input" else 2000):
            return _ILLEGAL_VALUE
        data = self._read(table, range(start, start + number))
        return data if isinstance(data, int) else bytes([function, len(data)]) + data

    def _command(self, address: int, value: int) -> int:
        if ("coil", address) not in self._cells:
            return _ILLEGAL_ADDRESS
        try:
            if value == 0xFF00:
                self.gateway.send(self._cells["coil", address][1])
        except LinkError:
            return _FAILURE
        return 0 if value in (0, 0xFF00) else _ILLEGAL_VALUE

    def _read(self, table: str, addresses: range) -> bytes | int:
        beats = table == "input" and addresses[0] == HEARTBEAT
        if any((table, address) not in self._cells for address in addresses[beats:]):
            return _ILLEGAL_ADDRESS
        if table == "coil":
            return bytes((len(addresses) + 7) // 8)  # a command's coil drops at once
        cells = [self._cells[table, address] for address in addresses[beats:]]
        values = self.gateway.read(target for _, target, _ in cells)
        if any(target not in values for _, target, _ in cells):
            return _FAILURE
        if table == "discrete":
            bits = sum(bool(values[target]) << index for index, (_, target, _) in enumerate(cells))
            return bits.to_bytes((len(cells) + 7) // 8, "little")
        beat = (int(time.perf_counter() * 1000) % 65536).to_bytes(2) if beats else b""
        return beat + b"".join(slot.packed(values[target])[2 * word : 2 * word + 2] for slot, target, word in cells)


class _Handler(socketserver.StreamRequestHandler):
    """Answers the frames of one Modbus connection."""

    server: ModbusServer

    def handle(self) -> None:
        while len(header := self.rfile.read(HEADER.size)) == HEADER.size:
            transaction, protocol, length, device = HEADER.unpack(header)
            if protocol or not 2 <= length <= 254 or len(request := self.rfile.read(length - 1)) < length - 1:
                return
            answer = self.server.answer(request)
            reply = bytes([request[0] | 0x80, answer]) if isinstance(answer, int) else answer
            self.wfile.write(HEADER.pack(transaction, 0, len(reply) + 1, device) + reply)
