"""Modbus TCP."""

from __future__ import annotations

import struct
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import closing, suppress
from typing import NamedTuple

from pymodbus.pdu import ModbusPDU, bit_message, register_message
from pymodbus.pdu.mei_message import ReadDeviceInformationRequest

from faoctl.drivers import binary
from faoctl.drivers.base import Context, Deadline, LinkDriver, Location, each, grouped, key, keys
from faoctl.drivers.fields import Fields
from faoctl.drivers.modbus.address import BIT_TABLES, TABLES, TYPES, Place, read_place
from faoctl.drivers.modbus.client import Client
from faoctl.drivers.network import SIMULATOR, host_name
from faoctl.drivers.registry import STRIDE
from faoctl.drivers.settings import seconds
from faoctl.engine.protocols import LinkError, NotSent, Reading
from faoctl.errors import InputError
from faoctl.spec.document import Map
from faoctl.spec.values import parse_bool
from faoctl.text import Text
from faoctl.units import parse_quantity

_READS: dict[str, Callable[..., ModbusPDU]] = {
    "coil": bit_message.ReadCoilsRequest,
    "discrete": bit_message.ReadDiscreteInputsRequest,
    "input": register_message.ReadInputRegistersRequest,
    "holding": register_message.ReadHoldingRegistersRequest,
}
_UNDECIDED = (Text("moving", "中间态"), Text("faulty", "故障态"))
_LONGEST_PULSE = 10.0
_PLACE = {
    "address": key("Such as 40001, 400001, 0x0100 or 40001.3."),
    "table": key("Where the address does not tell.", "string", enum=list(TABLES.values())),
    "bit": key("Of a register; 0 is the least significant."),
    "type": key("By default a bit, or uint16.", "string", enum=list(TYPES)),
    "word_order": key("Needed for 32 and 64 bits.", "string", enum=["high_first", "low_first"]),
    "device": key("The unit id, if not the link's."),
    "stride": STRIDE,
    "bit_stride": STRIDE,
}


class Gateway(NamedTuple):
    host: str
    port: int
    device: int
    base: int | None
    skip: int


class Write(NamedTuple):
    place: Place
    value: tuple[int, ...]  # a bit, or registers
    pulse: float


class ModbusDriver(LinkDriver[Gateway, Place, Write]):
    """Reads and writes over Modbus TCP."""

    link_schema = keys(
        "host",
        host=key("A name or address.", "string"),
        port=key("By default 502."),
        device=key("The unit id; by default 1."),
        base=key("The first address: by default 1 in references such as 40001, else 0.", "integer", enum=[0, 1]),
        skip=key("How many unbound addresses one block read may cross.", "integer", minimum=0, maximum=2000),
    )
    point_schema = keys("address", **_PLACE)
    command_schema = keys(
        "address",
        "write",
        **_PLACE,
        write=key("The value to write."),
        pulse=key("Write the opposite bit, or 0, after this time.", "string"),
    )
    request_keys = ("device", "stride")

    def __init__(self, peer: Gateway, context: Context) -> None:
        super().__init__(peer, context)
        self._reader = Client(peer.host, peer.port)
        self._identified = False

    @classmethod
    def parse_link(cls, link: Map, fields: Fields) -> Gateway:
        port, device = fields.integer(link, "port", 1, 65535, 502), fields.integer(link, "device", 0, 255, 1)
        return Gateway(host_name(fields.fill(link["host"])), port, device, link.get("base"), link.get("skip", 0))

    @classmethod
    def parse_point(cls, peer: Gateway, binding: Map, fields: Fields) -> Place:
        return read_place(binding, fields, peer.device, peer.base)

    @classmethod
    def parse_command(cls, peer: Gateway, binding: Map, fields: Fields) -> Write:
        place, pulse = read_place(binding, fields, peer.device, peer.base), seconds(binding, "pulse", 0)
        if place.table not in ("coil", "holding") or place.type == "double_point":
            message = Text(
                "a command writes a coil, or a number or bit of a holding register",
                "命令只能写线圈、保持寄存器或其中的一位",
            )
            raise InputError(message)
        if pulse > _LONGEST_PULSE:
            raise InputError(Text("a pulse lasts at most {n:g} s", "脉冲最长 {n:g} s").format(n=_LONGEST_PULSE))
        return Write(place, _encoded(place, binding, fields), pulse)

    @classmethod
    def debt_location(cls, peer: Gateway, order: Write) -> Location:
        place = order.place
        bit = f".{place.bit}" if place.type == "bit" and place.table not in BIT_TABLES else ""
        written = f"device {place.device} {place.table} {place.start}{bit} = {','.join(map(str, order.value))}"
        return Location(f"{peer.host}:{peer.port}", f"{written} pulse" if order.pulse else written)

    @classmethod
    def pulse_end(cls, order: Write) -> Write | None:
        rest = (1 - order.value[0],) if order.place.type == "bit" else (0,) * order.place.size
        return Write(order.place, rest, 0) if order.pulse else None

    def requests(self, addresses: Sequence[Place]) -> Iterable[Sequence[Place]]:
        blocks: list[list[Place]] = []
        for places in grouped(sorted(addresses), lambda place: (place.device, place.table)):
            most, end = 2000 if places[0].table in BIT_TABLES else 125, None
            for place in places:
                if end is None or place.start > end + self.peer.skip or _end(place) - blocks[-1][0].start > most:
                    blocks.append([])
                    end = 0
                blocks[-1].append(place)
                end = max(end, _end(place))
        return blocks

    def read(self, addresses: Sequence[Place], deadline: Deadline) -> Mapping[Place, Reading]:
        device, table, start = addresses[0][:3]
        request = _READS[table](dev_id=device, address=start, count=max(map(_end, addresses)) - start)
        reply = self._reader.read(request, deadline)
        self._identify(self._reader, device)
        values = reply.bits if table in BIT_TABLES else reply.registers
        return each(addresses, lambda place: _decoded(place, values[place.start - start : _end(place) - start]))

    def send(self, order: Write, deadline: Deadline) -> None:
        # A connection of its own: one that was kept may have been dropped, and nobody could tell if the command left.
        with closing(Client(self.peer.host, self.peer.port)) as client:
            try:
                client.write(_request(order.place, order.value), deadline)
                time.sleep(order.pulse)
            except NotSent:
                raise
            except BaseException:
                client.close()  # a reply may be on its way
                _release(client, order, deadline.seconds)
                raise
            _release(client, order, deadline.seconds)
            self._identify(client, order.place.device)

    def close(self) -> None:
        self._reader.close()

    def _identify(self, client: Client, device: int) -> None:
        """A reply has no room for a name, so ask for it; but only on this machine, where alone the simulator serves."""
        if not self._identified and client.on_loopback:
            self._identified = True
            with suppress(LinkError):
                name = client.exchange(ReadDeviceInformationRequest(dev_id=device), Deadline(0.5))
                self.simulated = SIMULATOR.encode() in name


def _release(client: Client, order: Write, timeout: float) -> None:
    """Also after a lost reply: the output may be on. On the command's connection, as a device may take no third."""
    if not (end := ModbusDriver.pulse_end(order)):
        return
    try:
        client.write(_request(end.place, end.value), Deadline(timeout), repeatable=True)
    except LinkError as error:
        message = Text("the pulse may still be ON; its end failed: {why}", "脉冲可能仍未复位；复位失败：{why}")
        raise LinkError(message.format(why=error.reason)) from None


def _end(place: Place) -> int:
    return place.start + place.size


def _decoded(place: Place, values: Sequence[int]) -> object:
    if place.type in binary.NUMBERS:
        return binary.number(place.type, struct.pack(f">{place.size}H", *values[:: -1 if place.low_first else 1]))
    bits = (
        sum(bit << index for index, bit in enumerate(values)) if place.table in BIT_TABLES else values[0] >> place.bit
    )
    if place.type == "bit":
        return bool(bits & 1)
    return bits & 3 if place.coded else binary.double_point(bits & 3, _UNDECIDED)


def _encoded(place: Place, binding: Map, fields: Fields) -> tuple[int, ...]:
    typed = fields.fill(binding["write"])
    if place.type == "bit":
        return (int(parse_bool(typed)),)
    whole = not place.type.startswith("float")
    value = fields.integer(binding, "write", -(2**31), 2**32 - 1) if whole else parse_quantity(typed).to("")
    try:
        registers = struct.unpack(f">{place.size}H", binary.NUMBERS[place.type].pack(value))
    except (struct.error, OverflowError):
        raise InputError(Text("{v} is no valid {t}", "{v} 不是有效的 {t}").format(v=typed, t=place.type)) from None
    return registers[:: -1 if place.low_first else 1]


def _request(place: Place, value: tuple[int, ...]) -> ModbusPDU:
    device, start = place.device, place.start
    if place.table == "coil":
        return bit_message.WriteSingleCoilRequest(dev_id=device, address=start, bits=[bool(value[0])])
    if place.type == "bit":  # the device changes the one bit, so no other bit is written back stale
        return register_message.MaskWriteRegisterRequest(start, 0xFFFF ^ 1 << place.bit, value[0] << place.bit, device)
    if place.size == 1:
        return register_message.WriteSingleRegisterRequest(dev_id=device, address=start, registers=list(value))
    return register_message.WriteMultipleRegistersRequest(dev_id=device, address=start, registers=list(value))
