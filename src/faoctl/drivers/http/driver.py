"""JSON over HTTP or HTTPS."""

from __future__ import annotations

import base64
import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from typing import NamedTuple
from urllib.parse import quote, urlsplit

import requests
from requests.utils import requote_uri

from faoctl.drivers.base import Context, Deadline, LinkDriver, Location, Unreachable, each, grouped, key, keys
from faoctl.drivers.decoding import code, shown
from faoctl.drivers.fields import FIELD, Fields
from faoctl.drivers.http.client import Client
from faoctl.drivers.network import SIMULATOR, host_name, secret, secret_key, site_file
from faoctl.drivers.picking import PICKING, Picker, Reply
from faoctl.engine.protocols import LinkError, Reading
from faoctl.errors import InputError
from faoctl.spec.document import Map
from faoctl.text import Text, narrow

_LONGEST_QUERY = 6000  # most servers refuse a request line of 8 kB
_METHODS = ("post", "put", "delete")


class Server(NamedTuple):
    url: str
    ca: str
    proxy: str
    token_env: str
    token_header: str
    user: str
    password_env: str


class Resource(NamedTuple):
    path: str
    query: tuple[str, ...]
    picker: Picker


class Call(NamedTuple):
    method: str
    path: str
    body: bytes | None
    confirm: tuple[Picker, str] | None


class HttpDriver(LinkDriver[Server, Resource, Call]):
    """Reads and commands over HTTP."""

    link_schema = keys(
        "url",
        url=key("Such as http://{train.host}:8080.", "string"),
        token_env=secret_key("a bearer token"),
        token_header=key("Send the token in this header instead.", "string", pattern="^[A-Za-z0-9_-]+$"),
        user=key("For basic authentication."),
        password_env=secret_key("the password"),
        ca=key("A PEM file with the certificates to trust.", "string"),
        proxy=key("The only proxy that is ever used.", "string"),
    )
    point_schema = keys(
        "get",
        get=key("The path. Points with the same one share a request.", "string"),
        query=key("Parameters that this point adds to that request.", "object", additionalProperties=key("A value.")),
        **PICKING,
    )
    command_schema = keys(
        **{method: key(f"The path to {method.upper()}.", "string") for method in _METHODS},
        body=key("JSON, written as one quoted text.", "string"),
        confirm=keys("is", **PICKING, **{"is": key("What the reply must say.")}),
    )
    request_keys = ("get", "query")

    def __init__(self, peer: Server, context: Context) -> None:
        super().__init__(peer, context)
        self._reader = Client(peer.ca, peer.proxy)

    @classmethod
    def parse_link(cls, link: Map, fields: Fields) -> Server:
        if ("user" in link) != ("password_env" in link):
            raise InputError(Text("'user' and 'password_env' go together", "“user”须与“password_env”同时使用"))
        if "token_env" in link and "user" in link and "token_header" not in link:
            raise InputError(Text("give a token or a user, not both", "令牌与用户名只能二选一"), link.at("user"))
        return Server(
            _url(link, "url", fields),
            str(site_file(link, "ca", fields)) if "ca" in link else "",
            _url(link, "proxy", fields) if "proxy" in link else "",
            *(fields.fill(link.get(name, "")) for name in ("token_env", "token_header", "user", "password_env")),
        )

    @classmethod
    def parse_point(cls, peer: Server, binding: Map, fields: Fields) -> Resource:
        """A parameter joins other points' only if the value is picked by it; else the reply could be about theirs."""
        picked_by = binding.get("pick") or binding.get("match", "")
        own: list[str] = []
        shared: list[str] = []
        for name, value in binding.get("query", {}).items():
            picked = re.search(rf"(?<!\w){re.escape(value)}(?!\w)", picked_by) and not value.isdigit()
            (shared if picked else own).append(f"{_quoted(name)}={_quoted(fields.fill(value))}")
        return Resource(_with_query(_path(binding, "get", fields), own), tuple(shared), Picker.read(binding, fields))

    @classmethod
    def parse_command(cls, peer: Server, binding: Map, fields: Fields) -> Call:
        methods = [method for method in _METHODS if method in binding]
        if len(methods) != 1:
            raise InputError(Text("a command needs one of post, put and delete", "命令须有 post、put、delete 之一"))
        confirm = binding.get("confirm")
        return Call(
            methods[0].upper(),
            _path(binding, methods[0], fields),
            _body(binding, fields) if "body" in binding else None,
            (Picker.read(confirm, fields), confirm["is"]) if confirm else None,
        )

    @classmethod
    def debt_location(cls, peer: Server, order: Call) -> Location:
        place = f"{order.method} {order.path.partition('?')[0]}"
        return Location(peer.url, place, [peer.proxy, order.path, order.body and json.loads(order.body)])

    def requests(self, addresses: Sequence[Resource]) -> Iterable[Sequence[Resource]]:
        return [part for group in grouped(addresses, lambda address: address.path) for part in _short_enough(group)]

    def read(self, addresses: Sequence[Resource], deadline: Deadline) -> Mapping[Resource, Reading]:
        path = _with_query(addresses[0].path, [pair for address in addresses for pair in address.query])
        reply = self._ask(self._reader, "GET", path, None, deadline)
        return each(addresses, lambda address: address.picker.value(reply))

    def send(self, order: Call, deadline: Deadline) -> None:
        # A connection of its own: one that was kept may have been dropped, and nobody could tell if the command left.
        with closing(Client(self.peer.ca, self.peer.proxy)) as client:
            reply = self._ask(client, order.method, order.path, order.body, deadline)
        if order.confirm and code(said := order.confirm[0].value(reply)) != code(order.confirm[1]):
            message = Text("the reply says {said}, not {wanted}", "应答为 {said}，而不是 {wanted}")
            raise LinkError(message.format(said=shown(said), wanted=order.confirm[1]))

    def close(self) -> None:
        self._reader.close()

    def _ask(self, client: Client, method: str, path: str, body: bytes | None, deadline: Deadline) -> Reply:
        request = requests.PreparedRequest()
        request.method, request.url = method, self.peer.url + path
        request.prepare_headers(self._headers() | ({"Content-Type": "application/json"} if body else {}))
        request.prepare_body(body, None)
        answer = client.exchange(request, deadline)
        self.simulated |= answer.server == SIMULATOR
        if not 200 <= answer.status < 300:
            message = Text("HTTP status {status} for {method} {path}", "{method} {path} 返回 HTTP 状态 {status}")
            raise LinkError(message.format(status=answer.status, method=method, path=path.partition("?")[0]))
        return Reply(answer.body)

    def _headers(self) -> dict[str, str]:
        peer = self.peer
        headers = {"Accept": "application/json, */*", "Cache-Control": "no-cache", "User-Agent": "faoctl"}
        if peer.user:
            pair = f"{peer.user}:{secret(peer.password_env)}".encode(errors="surrogateescape")
            headers["Authorization"] = f"Basic {base64.b64encode(pair).decode()}"
        if peer.token_env:
            token = secret(peer.token_env).strip()
            if not re.fullmatch("[ -~]+", token):  # requests would refuse it with the token in its message
                message = Text("{name} holds a character that no token has", "{name} 含有令牌中不应出现的字符")
                raise Unreachable(message.format(name=peer.token_env))
            headers[peer.token_header or "Authorization"] = token if peer.token_header else f"Bearer {token}"
        return headers


def _quoted(value: str) -> str:
    return quote(value, safe="")


def _with_query(path: str, pairs: list[str]) -> str:
    return path + "?&"["?" in path] + "&".join(dict.fromkeys(pairs)) if pairs else path


def _url(link: Map, name: str, fields: Fields) -> str:
    """A field stays within its place, so an attribute cannot turn a host into a path. One alone is the whole URL."""
    template = narrow(link[name])
    url = fields.fill(template, str if FIELD.fullmatch(template) else lambda value: quote(narrow(value), safe=":[]"))
    try:
        parts = urlsplit(url)
        if parts.scheme in ("http", "https") and parts.port != 0 and not re.search(r"[@?#\s{}]", url):
            host_name(parts.hostname or "")
            return requote_uri(parts.geturl()).rstrip("/")
    except (ValueError, InputError):
        pass
    message = Text(
        "'{url}' is not a URL such as http://127.0.0.1:8080 (no user, password or query)",
        "“{url}”不是 http://127.0.0.1:8080 这样的 URL（不能含用户名、密码或查询串）",
    )
    raise InputError(message.format(url=re.sub("[^/]*@", "***@", url.partition("?")[0])), link.at(name))


def _path(binding: Map, name: str, fields: Fields) -> str:
    path = fields.fill(binding[name], _quoted)
    if "://" in path.partition("?")[0] or "#" in path or {".", ".."} & set(path.partition("?")[0].split("/")):
        message = Text(
            "'{path}' is not a path below the link's url, such as /status", "“{path}”不是 /status 这样的路径"
        )
        raise InputError(message.format(path=path), binding.at(name))
    return requote_uri("/" + path.removeprefix("/"))


def _body(binding: Map, fields: Fields) -> bytes:
    """Inside a JSON string a field is escaped; outside it becomes a value of its own type."""
    parts = re.split(r'("(?:[^"\\]|\\.)*")', binding["body"])
    parts[1::2] = [fields.fill(part, lambda value: json.dumps(value)[1:-1]) for part in parts[1::2]]
    parts[::2] = [FIELD.sub(lambda m: json.dumps(fields.value(m[2])) if m[2] else m[0], part) for part in parts[::2]]
    try:
        json.loads("".join(parts))
    except (ValueError, RecursionError) as error:
        message = Text("'body' is not JSON: {why}", "“body”不是 JSON：{why}")
        raise InputError(message.format(why=error), binding.at("body")) from None
    return "".join(parts).encode()


def _short_enough(group: list[Resource]) -> Iterator[list[Resource]]:
    part: list[Resource] = []
    length = 0
    for address in group:
        own = sum(len(pair) + 1 for pair in address.query)
        if part and length + own > _LONGEST_QUERY:
            yield part
            part, length = [], 0
        part.append(address)
        length += own
    yield part
