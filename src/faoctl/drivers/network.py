"""What the drivers that dial a peer have in common."""

from __future__ import annotations

import ipaddress
import os
import queue
import re
import socket
import threading
from pathlib import Path
from typing import Any

from faoctl.drivers.base import Deadline, Unreachable, key
from faoctl.drivers.fields import Fields
from faoctl.errors import InputError
from faoctl.spec.document import Map
from faoctl.spec.schema import Schema
from faoctl.text import Text, narrow
from faoctl.units import format_seconds

SIMULATOR = "faoctl_simulator"  # how the served simulator names itself, on every protocol that has room for a name


def host_name(typed: str) -> str:
    host = narrow(typed)
    if not _is_address(host) and not re.fullmatch(r"\w[\w-]{0,62}(\.\w[\w-]{0,62})*\.?", host, re.ASCII):
        raise InputError(Text("'{host}' is not a host name or address", "“{host}”不是主机名或地址").format(host=typed))
    return host


def site_file(node: Map, name: str, fields: Fields) -> Path:
    """The file that a key names, relative to site.yaml."""
    return fields.site.folder / os.path.expanduser(fields.fill(node[name]))  # noqa: PTH111 (Path's raises on ~name)


def secret_key(what: str) -> Schema:
    """The schema of a key that ends in `_env`."""
    return key(f"The environment variable that holds {what}.", "string", pattern="^[A-Za-z_][A-Za-z0-9_]*$")


def secret(variable: str) -> str:
    """Looked up when it is needed, so that `validate` works on a machine without the secrets."""
    if not os.environ.get(variable):
        message = Text("the environment variable {name} is not set", "未设置环境变量 {name}")
        raise Unreachable(message.format(name=variable))
    return os.environ[variable]


def dial(host: str, port: int, deadline: Deadline) -> socket.socket:
    """A connection, made within the deadline, name look-up included."""
    try:
        *others, last = [host] if _is_address(host) else _addresses(host, deadline)
        for address in others:
            try:
                return _connected(address, port, deadline.left() / 2)
            except OSError:
                continue
        return _connected(last, port, deadline.left())
    except ConnectionRefusedError:
        why = Text("connection refused", "连接被拒绝")
    except TimeoutError:
        why = Text("timed out after {t}", "{t} 后超时").format(t=format_seconds(deadline.seconds))
    except OSError as error:
        why = Text.of(error.strerror or error)
    raise cannot_connect(host, port, why)


def cannot_connect(host: str, port: int, why: Text) -> Unreachable:
    message = Text("cannot connect to {host}:{port}: {why}", "无法连接 {host}:{port}：{why}")
    return Unreachable(message.format(host=host, port=port, why=why))


def _connected(address: str, port: int, timeout: float) -> socket.socket:
    connection = socket.create_connection((address, port), timeout)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return connection


def _is_address(host: str) -> bool:
    try:
        ipaddress.ip_address(host)
    except ValueError:
        return False
    return True


def _addresses(host: str, deadline: Deadline) -> list[str]:
    """The system's resolver takes no time-out, and on a closed network it can hang for half a minute."""
    answer: queue.SimpleQueue[Any] = queue.SimpleQueue()

    def look_up() -> None:
        try:
            answer.put(socket.getaddrinfo(host, None, type=socket.SOCK_STREAM))
        except OSError as error:
            answer.put(error)

    threading.Thread(target=look_up, name=f"look up {host}", daemon=True).start()
    try:
        found = answer.get(timeout=deadline.left())
    except queue.Empty:
        raise TimeoutError from None
    if isinstance(found, OSError):
        raise found
    return [entry[4][0] for entry in sorted(found, key=lambda entry: entry[0] != socket.AF_INET)]
