"""Starts and stops the four servers."""

from __future__ import annotations

import threading
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from faoctl.drivers.simulator import RunningLine
from faoctl.engine.clock import RealClock, VirtualClock
from faoctl.errors import InputError
from faoctl.served.address_map import AddressMap
from faoctl.served.gateway import Gateway, Server
from faoctl.served.http_server import HttpServer
from faoctl.served.modbus_server import ModbusServer
from faoctl.served.site_file import check_folder, poll_time, write_project
from faoctl.served.ssh_server import SshServer
from faoctl.served.trdp_publisher import TrdpPublisher
from faoctl.simulator import Line
from faoctl.spec.project import Project
from faoctl.spec.target import Subject
from faoctl.text import Text

PROTOCOLS = ("http", "ssh", "modbus", "trdp")


@contextmanager
def serve_line(
    project: Project,
    subjects: Mapping[str, Sequence[Subject]],
    out: Path,
    *,
    speed: float = 1,
    defects: Collection[str] = (),
    inert: bool = False,
    ports: Mapping[str, int] | None = None,
) -> Iterator[dict[str, int]]:
    """Serve a line of these subjects, and make `out` a project that is wired to it. Gives the port of each protocol."""
    check_folder(out)
    line = Line(VirtualClock(), subjects, defects, inert)
    gateway = Gateway(RunningLine(line, RealClock(speed)), project.adapters)
    addresses = AddressMap(project.adapters, subjects, line.knows)
    makers: dict[str, Callable[[int], Server]] = {
        "http": lambda port: HttpServer(port, gateway),
        "ssh": lambda port: SshServer(port, gateway),
        "modbus": lambda port: ModbusServer(port, gateway, addresses),
        "trdp": lambda port: TrdpPublisher(port, gateway, addresses, poll_time(speed)),
    }
    with ExitStack() as running:
        servers: dict[str, Server] = {}
        for name, make in makers.items():
            port = (ports or {}).get(name, 0)
            try:
                server = servers[name] = make(port)
            except OSError as error:
                message = Text("cannot serve {name} on port {port}: {why}", "无法在端口 {port} 上提供 {name}：{why}")
                raise InputError(message.format(name=name, port=port, why=error.strerror)) from None
            threading.Thread(target=server.serve_forever, args=(0.05,), name=name, daemon=True).start()
            running.callback(server.stop)
        ssh, found = servers["ssh"], {name: server.port for name, server in servers.items()}
        assert isinstance(ssh, SshServer)
        write_project(out, project, addresses, found, speed, ssh)
        yield found
