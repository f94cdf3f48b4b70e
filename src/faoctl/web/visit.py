"""Who is asking, and what they may do. Every route names its least role by the type of its `visit`."""

from __future__ import annotations

import hashlib
import hmac
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Annotated
from urllib.parse import urlsplit

from fastapi import Depends, Request

from faoctl.record import Record
from faoctl.text import Lang, Text
from faoctl.web.accounts import Accounts, Person, Role
from faoctl.web.line import Line
from faoctl.web.refusal import Refusal
from faoctl.web.runs import Runs
from faoctl.web.throttle import Throttle

LANG_COOKIE = "faoctl_lang"


@dataclass(frozen=True)
class Service:
    """What lasts as long as `serve` does."""

    line: Line
    accounts: Accounts
    runs: Runs
    throttle: Throttle
    lang: Lang  # for a browser that asks for neither language
    local: bool  # only this machine can reach it
    host_names: frozenset[str]  # under which it is reached, besides IP addresses

    @property
    def cookie(self) -> str:
        """Cookies know no ports, and one machine may serve several projects."""
        return "faoctl_" + hashlib.sha256(bytes(self.line.root.resolve())).hexdigest()[:8]


@dataclass
class Visit:
    service: Service
    request: Request
    lang: Lang
    token: str
    person: Person | None = None
    open_door: bool = False  # there are no accounts, and nobody but this machine can ask

    @property
    def line(self) -> Line:
        return self.service.line

    @property
    def record(self) -> Record:
        return self.line.record

    @property
    def name(self) -> str:
        return self.person.name if self.person else ""

    @property
    def address(self) -> str:
        return self.request.client.host if self.request.client else ""

    @property
    def csrf(self) -> str:
        return hmac.new(self.token.encode(), b"csrf", "sha256").hexdigest()

    @property
    def by_script(self) -> bool:
        """The page's own script is asking, or a client of the API: either wants JSON."""
        return "x-faoctl" in self.request.headers or self.request.url.path.startswith("/api/")

    def may(self, role: str) -> bool:
        if self.person:
            return self.person.role.covers(Role(role))
        return self.open_door and role == Role.VIEWER


async def anyone(request: Request) -> Visit:
    """The app depends on this for every route, so that none that changes anything can miss the CSRF check."""
    visit: Visit = request.state.visit
    if request.method in ("GET", "HEAD"):
        return visit
    origin = request.headers.get("origin")
    sent = (await request.form()).get("csrf")
    if (origin and urlsplit(origin).netloc != request.headers["host"]) or not (
        isinstance(sent, str) and hmac.compare_digest(sent.encode(), visit.csrf.encode())
    ):
        raise Refusal(403, Text("This page is out of date. Reload it.", "页面已过期，请刷新。"))
    return visit


Anyone = Annotated[Visit, Depends(anyone)]


def _needs(role: Role) -> Callable[[Visit], Awaitable[Visit]]:
    async def admit(visit: Anyone) -> Visit:
        if visit.may(role):
            return visit
        if visit.person is None:
            name_first = Text("Give your name first.", "请先填写姓名。")
            raise Refusal(401, name_first if visit.open_door else Text("Log in first.", "请先登录。"))
        raise Refusal(403, Text("That takes the role of {role}.", "该操作需要{role}权限。").format(role=role.text))

    return admit


Viewer = Annotated[Visit, Depends(_needs(Role.VIEWER))]
Tester = Annotated[Visit, Depends(_needs(Role.TESTER))]
Supervisor = Annotated[Visit, Depends(_needs(Role.SUPERVISOR))]
