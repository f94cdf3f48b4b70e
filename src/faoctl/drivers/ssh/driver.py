"""Commands over SSH, read by regular expression or as JSON; logs over SFTP."""

from __future__ import annotations

import re
import shlex
import threading
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from pathlib import Path, PurePosixPath
from typing import NamedTuple

import paramiko

from faoctl.drivers import base
from faoctl.drivers.base import Context, Deadline, LinkDriver, Location, each, grouped, key, keys
from faoctl.drivers.fields import FIELD, Fields
from faoctl.drivers.network import SIMULATOR, cannot_connect, host_name, secret_key, site_file
from faoctl.drivers.picking import PICKING, Picker, Reply
from faoctl.drivers.ssh.client import SSH_ERRORS, Login, Session, watchdog
from faoctl.engine.protocols import LinkError, Reading
from faoctl.errors import InputError
from faoctl.spec.document import Map
from faoctl.text import Text

FETCH_TIME = 30.0  # seconds for each log
FETCH_BYTES = 8 * 1024 * 1024  # of a longer log, the end is kept

_LOGIN = {
    "host": key("A name or address.", "string"),
    "port": key("By default 22."),
    "user": key("The account."),
    "key": key("A private key file.", "string"),
    "passphrase_env": secret_key("the key's passphrase"),
    "password_env": secret_key("the password"),
}
_RUN = key("A line for the host's POSIX shell. Fields are quoted for it.", "string")


class Host(NamedTuple):
    login: Login
    logs: tuple[str, ...]


class Output(NamedTuple):
    line: str
    picker: Picker


class SshDriver(LinkDriver[Host, Output, str]):
    """Reads and commands through programs that it runs over SSH."""

    link_schema = keys(
        "host",
        "user",
        **_LOGIN,
        known_hosts=key("By default known_hosts, beside site.yaml.", "string"),
        jump=keys("host", "user", **_LOGIN),
        fetch=key("Files to keep with each attempt that used this link.", "array", items={"type": "string"}),
    )
    point_schema = keys("run", run=_RUN, **PICKING)
    command_schema = keys("send", send=_RUN)
    request_keys = ("run",)

    def __init__(self, peer: Host, context: Context) -> None:
        super().__init__(peer, context)
        self._lock = threading.Lock()
        self._session: Session | None = None
        self._users: Counter[Session] = Counter()
        self._used = self._closed = False

    @classmethod
    def parse_link(cls, link: Map, fields: Fields) -> Host:
        known = site_file(link, "known_hosts", fields) if "known_hosts" in link else fields.site.folder / "known_hosts"
        jump = _login(link["jump"], fields, known, None) if "jump" in link else None
        return Host(_login(link, fields, known, jump), tuple(map(fields.fill, link.get("fetch", ()))))

    @classmethod
    def parse_point(cls, peer: Host, binding: Map, fields: Fields) -> Output:
        return Output(_line(binding, "run", fields), Picker.read(binding, fields))

    @classmethod
    def parse_command(cls, peer: Host, binding: Map, fields: Fields) -> str:
        return _line(binding, "send", fields)

    @classmethod
    def debt_location(cls, peer: Host, order: str) -> Location:
        """Of the line only its first word is shown: an argument or a variable may be a secret."""
        logins = filter(None, (peer.login, peer.login.jump))
        program = re.match(r"\s*([\w./-]+)(\s|$)", order)
        hosts = " via ".join(f"{login.user}@{login.host}:{login.port}" for login in logins)
        return Location(hosts, program[1] if program else "", order)

    def requests(self, addresses: Sequence[Output]) -> Iterable[Sequence[Output]]:
        return grouped(addresses, lambda address: address.line)

    def read(self, addresses: Sequence[Output], deadline: Deadline) -> Mapping[Output, Reading]:
        reply = Reply(self._run(addresses[0].line, deadline))
        return each(addresses, lambda address: address.picker.value(reply))

    def send(self, order: str, deadline: Deadline) -> None:
        self._run(order, deadline)

    def evidence(self) -> Iterator[tuple[str, bytes]]:
        for path in self.peer.logs if self._used else ():
            name = PurePosixPath(path).name
            try:
                yield self._fetch(path, name)
            except LinkError as error:
                yield f"{name}.not-fetched.txt", "\n".join((path, *error.reason)).encode()

    def close(self) -> None:
        self._closed = True
        if session := self._session:
            session.close()

    def _run(self, line: str, deadline: Deadline) -> bytes:
        self._used = True
        with self._channel(deadline) as channel:
            channel.exec_command(line)
            output, errors = _drained(channel, deadline)
            status = channel.recv_exit_status()
            # The status can overtake the output. A server that closes the channel without an EOF has been sent ours.
            whole = channel.eof_received or (channel.eof_sent and not deadline.passed)
            if status < 0 or not whole:
                raise EOFError
        if status:
            said = errors.decode(errors="replace").strip().rpartition("\n")[2][:200]
            raise LinkError(Text("exit status {n}: {said}", "退出码 {n}：{said}").format(n=status, said=said or "-"))
        return output

    def _fetch(self, path: str, name: str) -> tuple[str, bytes]:
        with self._channel(Deadline(FETCH_TIME)) as channel:
            channel.invoke_subsystem("sftp")
            try:
                with paramiko.SFTPClient(channel).open(path, "rb") as log:
                    size = log.stat().st_size or 0
                    log.seek(max(size - FETCH_BYTES, 0))
                    return f"end-of-{name}" if size > FETCH_BYTES else name, log.read(FETCH_BYTES)
            except (FileNotFoundError, PermissionError, paramiko.SFTPError) as error:
                raise LinkError(Text.of(error)) from None

    @contextmanager
    def _channel(self, deadline: Deadline) -> Iterator[paramiko.Channel]:
        """Each request has a channel of its own, so none waits for another or gets its reply.

        Opening it shows that the connection is alive; until then nothing has been sent.
        """
        with self._open(deadline) as (session, channel), closing(channel):
            try:
                with watchdog(deadline, channel.close):
                    yield channel
            except SSH_ERRORS:
                self._retire(session)
                raise deadline.missed() if deadline.passed else base.cut_off() from None

    @contextmanager
    def _open(self, deadline: Deadline) -> Iterator[tuple[Session, paramiko.Channel]]:
        login = self.peer.login
        while True:
            with self._borrowed(deadline) as (session, kept):
                try:
                    channel = session.transport.open_session(timeout=deadline.left())
                except SSH_ERRORS as error:
                    self._retire(session)
                    if kept and not deadline.passed:
                        continue
                    why = deadline.missed().reason if deadline.passed else Text.of(error)
                    raise cannot_connect(login.host, login.port, why) from None
                yield session, channel
                return

    @contextmanager
    def _borrowed(self, deadline: Deadline) -> Iterator[tuple[Session, bool]]:
        with self._lock:
            kept = self._session
            self._users.update([kept] if kept else [])
        session = kept or Session(self.peer.login, deadline)
        if not kept:
            self.simulated |= SIMULATOR in session.transport.remote_version
            with self._lock:
                self._users[session] += 1
                self._session = self._session or session
        try:
            yield session, kept is not None
        finally:
            with self._lock:
                self._users -= Counter([session])
                unwanted = not self._users[session] and (session is not self._session or self._closed)
            if unwanted:
                session.close()

    def _retire(self, session: Session) -> None:
        """It is closed by its last user, so a read that failed cannot cut a command off."""
        with self._lock:
            if self._session is session:
                self._session = None


def _drained(channel: paramiko.Channel, deadline: Deadline) -> tuple[bytes, bytes]:
    """Both streams to their end. Waiting for the exit status first would block a command with much to say."""
    output, errors = bytearray(), bytearray()
    channel.settimeout(0.02)
    while True:
        deadline.left()
        while channel.recv_stderr_ready() and not deadline.passed:
            errors = (errors + channel.recv_stderr(65536))[-2000:]
        try:
            chunk = channel.recv(65536)
        except TimeoutError:
            continue
        if not chunk:
            return bytes(output), bytes(errors + (channel.recv_stderr(2000) if channel.recv_stderr_ready() else b""))
        output += chunk
        if len(output) > base.MAX_REPLY:
            raise base.too_large()


def _login(node: Map, fields: Fields, known_hosts: Path, jump: Login | None) -> Login:
    if "key" not in node and "password_env" not in node:
        raise InputError(Text("give 'key' or 'password_env'", "请给出“key”或“password_env”"), node.where)
    return Login(
        host_name(fields.fill(node["host"])),
        fields.integer(node, "port", 1, 65535, 22),
        fields.fill(node["user"]),
        site_file(node, "key", fields) if "key" in node else None,
        node.get("passphrase_env", ""),
        node.get("password_env", ""),
        known_hosts,
        jump,
    )


def _line(binding: Map, name: str, fields: Fields) -> str:
    """A quoted field inside other quotes would not be quoted at all."""
    for quoted in re.findall(r"""'[^']*'?|"(?:[^"\\]|\\.)*"?|`[^`]*`?|\\\{[^}]*\}|\\.""", binding[name], re.DOTALL):
        if field := next((found[0] for found in FIELD.finditer(quoted) if found[2]), None):
            message = Text(
                "write {field} outside quotes, as faoctl quotes it; for the braces themselves, double them",
                "请把 {field} 写在引号之外，faoctl 会自动加引号；若要表示花括号本身，请写两层",
            )
            raise InputError(message.format(field=field), binding.at(name))
    return fields.fill(binding[name], shlex.quote)
