"""`GET /points?id=NAME&id=NAME` and `POST /commands/NAME`."""

from __future__ import annotations

import json
from contextlib import suppress
from http.server import BaseHTTPRequestHandler
from urllib.parse import parse_qs, unquote

from faoctl.drivers.network import SIMULATOR
from faoctl.engine.protocols import LinkError
from faoctl.served.gateway import Gateway, TcpServer


class HttpServer(TcpServer):
    """Serves the line's points and commands as JSON over HTTP."""

    def __init__(self, port: int, gateway: Gateway) -> None:
        super().__init__(port, _Handler, gateway)


class _Handler(BaseHTTPRequestHandler):
    """Answers the requests of one HTTP connection."""

    protocol_version = "HTTP/1.1"
    wbufsize = -1  # head and body in one packet
    server: HttpServer

    def do_GET(self) -> None:
        path, _, query = self.path.partition("?")
        if path != "/points":
            self._reply(404, {"error": "try /points?id=vehicle.speed[train=0X001]"})
            return
        targets = {}
        for name in parse_qs(query).get("id", ()):
            with suppress(LinkError):
                targets[name] = self.server.gateway.target(name)
        values = self.server.gateway.read(targets.values())
        self._reply(200, {name: values[target] for name, target in targets.items() if target in values})

    def do_POST(self) -> None:
        self.close_connection = True  # any body stays unread
        try:
            self.server.gateway.send(self.server.gateway.target(unquote(self.path.removeprefix("/commands/"))))
        except LinkError as error:
            self._reply(422, {"error": error.reason.en})
        else:
            self._reply(200, {"accepted": True})

    def version_string(self) -> str:
        return SIMULATOR

    def log_message(self, format: str, *args: object) -> None:
        pass

    def _reply(self, status: int, document: object) -> None:
        body = json.dumps(document).encode()
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)
