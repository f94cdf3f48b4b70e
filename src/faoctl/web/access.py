"""Who is asking, and what they may do. Every route names its least role by the type of its `requester`."""

from __future__ import annotations

import hashlib
import hmac
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from typing import Annotated
from urllib.parse import urlsplit

from fastapi import Depends, Request

from faoctl.planning import Plan
from faoctl.record import Record
from faoctl.sheets.outcome import SheetOutcome
from faoctl.spec.project import Project
from faoctl.text import Lang, Text
from faoctl.web.accounts import AccountRole, Accounts, Person
from faoctl.web.live_project import LiveProject
from faoctl.web.refusal import Refusal
from faoctl.web.runs import Runs
from faoctl.web.throttle import Throttle

LANG_COOKIE = "faoctl_lang"


@dataclass(frozen=True)
class Service:
    """What lasts as long as `serve` does."""

    live: LiveProject
    accounts: Accounts
    runs: Runs
    throttle: Throttle
    lang: Lang  # for a browser that asks for neither language
    local: bool  # only this machine can reach it
    host_names: frozenset[str]  # under which it is reached, besides IP addresses
    last_plans: dict[str, tuple[Project, Plan]] = field(default_factory=dict)  # by person, the due cases last shown
    last_outcomes: dict[str, SheetOutcome] = field(default_factory=dict)  # by person, of a workbook or a paper form

    @property
    def cookie(self) -> str:
        """Cookies know no ports, and one machine may serve several projects."""
        return "faoctl_" + hashlib.sha256(bytes(self.live.root.resolve())).hexdigest()[:8]


@dataclass
class Requester:
    """Who has sent one request."""

    service: Service
    request: Request
    lang: Lang
    token: str
    person: Person | None = None
    no_accounts: bool = False  # there are no accounts, and nobody but this machine can ask

    @property
    def live(self) -> LiveProject:
        return self.service.live

    @property
    def record(self) -> Record:
        return self.live.record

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
            return self.person.role.covers(AccountRole(role))
        return self.no_accounts and role == AccountRole.VIEWER

    @property
    def only_witness(self) -> bool:
        return self.person is not None and self.person.role is AccountRole.WITNESS


async def anyone(request: Request) -> Requester:
    """The app depends on this for every route, so that none that changes anything can miss the CSRF check."""
    requester: Requester = request.state.requester
    if request.method in ("GET", "HEAD"):
        return requester
    origin = request.headers.get("origin")
    sent = (await request.form()).get("csrf")
    if (origin and urlsplit(origin).netloc != request.headers["host"]) or not (
        isinstance(sent, str) and hmac.compare_digest(sent.encode(), requester.csrf.encode())
    ):
        raise Refusal(403, Text("This page is out of date. Reload it.", "页面已过期，请刷新。"))
    return requester


Anyone = Annotated[Requester, Depends(anyone)]


def _needs(role: AccountRole, *others: AccountRole) -> Callable[[Requester], Awaitable[Requester]]:
    async def admit(requester: Anyone) -> Requester:
        if any(map(requester.may, (role, *others))):
            return requester
        if requester.person is None:
            name_first = Text("Give your name first.", "请先填写姓名。")
            raise Refusal(401, name_first if requester.no_accounts else Text("Log in first.", "请先登录。"))
        if requester.only_witness:
            raise Refusal(
                403, Text("A witness's account only shows and signs tests.", "见证人账户只能查看测试记录并见证签字。")
            )
        raise Refusal(403, Text("That takes the role of {role}.", "该操作需要{role}权限。").format(role=role.text))

    return admit


Reader = Annotated[Requester, Depends(_needs(AccountRole.VIEWER, AccountRole.WITNESS))]  # of attempts
Witness = Annotated[Requester, Depends(_needs(AccountRole.WITNESS))]
Viewer = Annotated[Requester, Depends(_needs(AccountRole.VIEWER))]
Tester = Annotated[Requester, Depends(_needs(AccountRole.TESTER))]
Supervisor = Annotated[Requester, Depends(_needs(AccountRole.SUPERVISOR))]
