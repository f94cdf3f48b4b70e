"""SSH connections under a deadline, to hosts whose keys are known."""

from __future__ import annotations

import base64
import hashlib
import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

import paramiko

from faoctl.drivers.base import Deadline, Unreachable
from faoctl.drivers.network import cannot_connect, dial, secret
from faoctl.errors import InputError
from faoctl.files import MEGABYTE, read_text
from faoctl.text import Text

# Its thread would print a traceback for every failure that is also raised to us.
logging.getLogger("paramiko").addHandler(logging.NullHandler())

SSH_ERRORS = (paramiko.SSHException, OSError, EOFError)


class Login(NamedTuple):
    host: str
    port: int
    user: str
    key: Path | None
    passphrase_env: str
    password_env: str
    known_hosts: Path
    jump: Login | None

    @property
    def entry(self) -> str:
        """Its name in a known-hosts file."""
        return self.host if self.port == 22 else f"[{self.host}]:{self.port}"


class UnknownHost(Unreachable):
    def __init__(self, login: Login, key: paramiko.PKey) -> None:
        why = Text(
            "its host key {key} is not in {file}; enrol it with 'faoctl trust-host'",
            "其主机密钥 {key} 不在 {file} 中；请用“faoctl trust-host”登记",
        ).format(key=fingerprint(key), file=login.known_hosts)
        super().__init__(cannot_connect(login.host, login.port, why).reason)
        self.login, self.key = login, key

    def enrol(self) -> None:
        path = self.login.known_hosts
        before = read_text(path, MEGABYTE).rstrip() + "\n" if path.exists() else ""
        path.write_text(f"{before}{self.login.entry} {self.key.get_name()} {self.key.get_base64()}\n", encoding="utf-8")


def fingerprint(key: paramiko.PKey) -> str:
    """As `ssh-keygen -l` prints it."""
    return "SHA256:" + base64.b64encode(hashlib.sha256(key.asbytes()).digest()).decode().rstrip("=")


@contextmanager
def watchdog(deadline: Deadline, cut: Callable[[], object]) -> Iterator[None]:
    """Many of paramiko's calls take no time-out; cutting what they wait on ends them."""

    def expire() -> None:
        while not deadline.passed:  # on Windows a timer can be a tick early
            time.sleep(0.001)
        with suppress(*SSH_ERRORS):  # the link may be gone already
            cut()

    timer = threading.Timer(deadline.left(), expire)
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        timer.cancel()


class _Refuse(paramiko.MissingHostKeyPolicy):
    def __init__(self, login: Login) -> None:
        self._login = login

    def missing_host_key(self, client: paramiko.SSHClient, hostname: str, key: paramiko.PKey) -> None:
        raise UnknownHost(self._login, key)


class Session:
    """A connection that is logged in. Raises Unreachable."""

    def __init__(self, login: Login, deadline: Deadline) -> None:
        self._parts = ExitStack()
        try:
            self.transport = self._log_in(login, deadline)
        except BaseException as error:
            self.close()
            if isinstance(error, Unreachable) or not isinstance(error, Exception):
                raise
            raise cannot_connect(login.host, login.port, _why(error, login, deadline)) from None

    def close(self) -> None:
        with suppress(*SSH_ERRORS):
            self._parts.close()

    def _log_in(self, login: Login, deadline: Deadline) -> paramiko.Transport:
        client = paramiko.SSHClient()
        client.set_missing_host_key_policy(_Refuse(login))
        _load_known_hosts(client, login.known_hosts)
        password = secret(login.password_env) if login.password_env else None
        key = _private_key(login.key, login.passphrase_env) if login.key else None
        sock: Any
        if login.jump:
            jump = Session(login.jump, deadline)
            self._parts.callback(jump.close)
            destination = (login.host, login.port)
            sock = jump.transport.open_channel("direct-tcpip", destination, ("127.0.0.1", 0), timeout=deadline.left())
        else:
            sock = dial(login.host, login.port, deadline)
        self._parts.callback(sock.close)
        self._parts.callback(client.close)
        left = deadline.left()
        with watchdog(deadline, client.close):
            client.connect(
                login.host, login.port, login.user, password, key, sock=sock, allow_agent=False, look_for_keys=False,
                timeout=left, banner_timeout=left, auth_timeout=left,
            )  # fmt: skip
        transport = client.get_transport()
        if transport is None:
            raise TimeoutError
        return transport


def _load_known_hosts(client: paramiko.SSHClient, path: Path) -> None:
    for line in read_text(path, MEGABYTE).splitlines() if path.exists() else ():
        with suppress(Exception):  # like ssh, skip what cannot be read: that host stays unknown
            entry = None if line.lstrip()[:1] in "#@" else paramiko.hostkeys.HostKeyEntry.from_line(line.strip())
            for name in entry.hostnames if entry else ():
                assert entry
                client.get_host_keys().add(name, entry.key.get_name(), entry.key)


def _private_key(path: Path, passphrase_env: str) -> paramiko.PKey:
    passphrase: Any = secret(passphrase_env).encode() if passphrase_env else None
    try:
        return paramiko.PKey.from_path(path, passphrase)
    except Exception as error:
        why = (
            error.strerror
            if isinstance(error, OSError)
            else Text("not a key, or wrong passphrase", "不是密钥或口令有误")
        )
        message = Text("cannot use the key {file}: {why}", "无法使用密钥 {file}：{why}")
        raise Unreachable(message.format(file=path, why=why)) from None


def _why(error: Exception, login: Login, deadline: Deadline) -> Text:
    if isinstance(error, paramiko.BadHostKeyException):
        message = Text(
            "its host key has CHANGED to {key}; if the equipment was replaced, delete its line in {file} and enrol it",
            "其主机密钥已变更为 {key}；若设备确已更换，请删除 {file} 中对应的行并重新登记",
        )
        return message.format(key=fingerprint(error.key), file=login.known_hosts)
    if deadline.passed:
        return deadline.missed().reason
    if isinstance(error, paramiko.AuthenticationException):
        return Text("the login of '{user}' was refused", "用户“{user}”登录被拒绝").format(user=login.user)
    if isinstance(error, InputError):
        return Text.join(problem.message for problem in error.problems)
    if isinstance(error, paramiko.ChannelException):
        return Text("the jump host cannot reach it: {why}", "跳板机无法连接该主机：{why}").format(why=error.text)
    message = Text("the SSH handshake was cut or failed: {why}", "SSH 握手中断或失败：{why}")
    return message.format(why=str(error) or type(error).__name__)
