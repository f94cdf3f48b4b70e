"""An SSH host with two commands, `read NAME` and `send NAME`, and one file. It runs no shell."""

from __future__ import annotations

import io
import json
import logging
import shlex
import socketserver
from typing import Any

import paramiko
from paramiko.common import AUTH_FAILED, AUTH_SUCCESSFUL, OPEN_FAILED_ADMINISTRATIVELY_PROHIBITED, OPEN_SUCCEEDED
from paramiko.sftp import SFTP_NO_SUCH_FILE

from faoctl.drivers.network import SIMULATOR
from faoctl.engine.protocols import LinkError
from faoctl.served.gateway import Gateway, TcpServer

JOURNAL = "/log/commands.log"

logging.getLogger("paramiko").addHandler(logging.NullHandler())


class SshServer(TcpServer):
    """Serves the line over SSH, with keys that are made when it starts."""

    def __init__(self, port: int, gateway: Gateway) -> None:
        super().__init__(port, _Handler, gateway)
        self.host_key, self.user_key = paramiko.ECDSAKey.generate(), paramiko.ECDSAKey.generate()


class _Handler(socketserver.BaseRequestHandler):
    """Runs one SSH connection."""

    server: SshServer

    def handle(self) -> None:
        with paramiko.Transport(self.request) as transport:
            transport.local_version = f"SSH-2.0-{SIMULATOR}"
            transport.add_server_key(self.server.host_key)
            transport.set_subsystem_handler("sftp", paramiko.SFTPServer, _Files)
            try:
                transport.start_server(server=_Host(self.server))
            except paramiko.SSHException:
                return
            channels: list[paramiko.Channel] = []  # one that nobody holds is closed
            while transport.is_active():
                channels = [channel for channel in (*channels, transport.accept(0.5)) if channel and not channel.closed]


class _Host(paramiko.ServerInterface):
    """Decides who may log in, and runs their commands."""

    def __init__(self, server: SshServer) -> None:
        self.gateway, self._user_key = server.gateway, server.user_key

    def get_allowed_auths(self, username: str) -> str:
        return "publickey"

    def check_auth_publickey(self, username: str, key: paramiko.PKey) -> int:
        return AUTH_SUCCESSFUL if key == self._user_key else AUTH_FAILED

    def check_channel_request(self, kind: str, chanid: int) -> int:
        return OPEN_SUCCEEDED if kind == "session" else OPEN_FAILED_ADMINISTRATIVELY_PROHIBITED

    def check_channel_exec_request(self, channel: paramiko.Channel, command: bytes) -> bool:
        try:
            channel.sendall(f"{self._run(*shlex.split(command.decode()))}\n".encode())
            channel.send_exit_status(0)
        except (LinkError, ValueError) as error:
            channel.sendall_stderr(f"{error}\n".encode())
            channel.send_exit_status(1)
        channel.shutdown_write()
        return True

    def _run(self, *words: str) -> str:
        match words:
            case ("read", name):
                for value in self.gateway.read([self.gateway.target(name)]).values():
                    return json.dumps(value)
                raise ValueError(f"no value for {name}")
            case ("send", name):
                self.gateway.send(self.gateway.target(name))
                return "accepted"
        raise ValueError("usage: read NAME | send NAME")


class _Journal(paramiko.SFTPHandle):
    """The line's journal as an open SFTP file."""

    def __init__(self, content: bytes) -> None:
        super().__init__()
        self.readfile = io.BytesIO(content)

    def stat(self) -> paramiko.SFTPAttributes:
        attributes = paramiko.SFTPAttributes()
        attributes.st_size = len(self.readfile.getvalue())
        return attributes


class _Files(paramiko.SFTPServerInterface):
    """An SFTP file system that holds only the journal."""

    def __init__(self, server: Any) -> None:
        super().__init__(server)
        self._gateway: Gateway = server.gateway

    def open(self, path: str, flags: int, attr: paramiko.SFTPAttributes) -> paramiko.SFTPHandle | int:
        return _Journal(self._gateway.journal()) if path == JOURNAL else SFTP_NO_SUCH_FILE
