"""Modbus TCP exchanges. pymodbus makes and reads the frames; the socket is ours, for one deadline and no retry."""

from __future__ import annotations

import ipaddress
import logging
import socket
import struct

from pymodbus.exceptions import ModbusException
from pymodbus.framer import FramerSocket
from pymodbus.pdu import DecodePDU, ModbusPDU

from faoctl.drivers.base import Deadline, cut_off, garbled
from faoctl.drivers.network import dial
from faoctl.engine.protocols import LinkError
from faoctl.text import Text

logging.getLogger("pymodbus").addHandler(logging.NullHandler())

HEADER = struct.Struct(">HHHB")  # transaction, protocol, length, device

_DECODER = DecodePDU(is_server=False)
_FRAMER = FramerSocket(_DECODER)
_EXCEPTIONS = {
    1: Text("illegal function", "非法功能码"),
    2: Text("illegal address", "非法地址"),
    3: Text("illegal value", "非法数据值"),
    4: Text("device failure", "从站故障"),
    6: Text("device busy", "从站忙"),
    10: Text("gateway path unavailable", "网关路径不可用"),
    11: Text("the device behind the gateway does not answer", "网关后的设备无响应"),
}


class Client:
    """Keeps one connection, and drops it after any doubt, so that a late reply cannot answer the next request."""

    def __init__(self, host: str, port: int) -> None:
        self._host, self._port = host, port
        self._socket: socket.socket | None = None
        self._transaction = 0
        self._answered = False

    @property
    def on_loopback(self) -> bool:
        try:
            return self._socket is not None and ipaddress.ip_address(self._socket.getpeername()[0]).is_loopback
        except OSError:
            return False

    def read(self, request: ModbusPDU, deadline: Deadline) -> ModbusPDU:
        reply = self._exchange_or_redial(request, deadline)
        size = (request.count + 7) // 8 if request.function_code in (1, 2) else 2 * request.count
        try:
            if reply[1:2] == bytes([size]) and len(reply) == size + 2:
                return _DECODER.decode(reply)
        except ModbusException:
            pass
        raise garbled(Text("not the length that was asked for", "长度与请求不符"))

    def write(self, request: ModbusPDU, deadline: Deadline, *, repeatable: bool = False) -> None:
        reply = (self._exchange_or_redial if repeatable else self.exchange)(request, deadline)
        sent = _FRAMER.buildFrame(request)[HEADER.size :]
        if reply != (sent[:5] if request.function_code == 16 else sent):
            raise garbled(Text("it does not repeat what was written", "与写入的内容不符"))

    def exchange(self, request: ModbusPDU, deadline: Deadline) -> bytes:
        """The reply from its function code on."""
        self._answered = False
        connection = self._socket = self._socket or dial(self._host, self._port, deadline)
        self._transaction = request.transaction_id = self._transaction % 65000 + 1
        try:
            connection.sendall(_FRAMER.buildFrame(request))
            transaction, protocol, length, device = HEADER.unpack(self._receive(connection, HEADER.size, deadline))
            if (transaction, protocol, device) != (self._transaction, 0, request.dev_id) or not 3 <= length <= 254:
                raise garbled(Text("its header does not answer the request", "报文头与请求不符"))
            reply = self._receive(connection, length - 1, deadline)
            if reply[0] & 0x7F != request.function_code:
                raise garbled(Text("another function code", "功能码不符"))
        except (OSError, LinkError) as error:
            self.close()
            if isinstance(error, LinkError):
                raise
            raise deadline.missed() if isinstance(error, TimeoutError) else cut_off() from None
        if reply[0] & 0x80:
            message = Text("Modbus exception {n} ({what}) at address {at}", "地址 {at} 返回 Modbus 异常 {n}（{what}）")
            raise LinkError(message.format(n=reply[1], what=_EXCEPTIONS.get(reply[1], "?"), at=request.address))
        return reply

    def close(self) -> None:
        connection, self._socket = self._socket, None
        if connection:
            connection.close()

    def _exchange_or_redial(self, request: ModbusPDU, deadline: Deadline) -> bytes:
        """Only for what may arrive twice."""
        kept = self._socket is not None
        try:
            return self.exchange(request, deadline)
        except LinkError:
            if not kept or self._answered or deadline.passed:
                raise
            return self.exchange(request, deadline)  # the peer had dropped an idle connection

    def _receive(self, connection: socket.socket, count: int, deadline: Deadline) -> bytes:
        data = b""
        while len(data) < count:
            connection.settimeout(deadline.left())
            chunk = connection.recv(count - len(data))
            if not chunk:
                raise ConnectionResetError
            self._answered = True
            data += chunk
        return data
