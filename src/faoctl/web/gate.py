"""What every request passes before a route, or a byte of its body, is looked at."""

from __future__ import annotations

import base64
import ipaddress
import re
from urllib.parse import urlsplit

from fastapi import Request, Response
from fastapi.responses import JSONResponse, PlainTextResponse
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from faoctl.errors import InputError
from faoctl.text import Lang, Text
from faoctl.web.access import LANG_COOKIE, Requester, Service
from faoctl.web.accounts import SESSION_TIME, AccountRole, new_token
from faoctl.web.refusal import Refusal
from faoctl.web.uploads import MAX_UPLOAD, TOO_LARGE

MAX_FORM = 256 * 1024  # bytes of a request without files

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_WRONG_HOST = Text(
    "These pages are not served under that name; see --host-name of 'faoctl serve'.",
    "本服务不接受该主机名；见“faoctl serve”的 --host-name。",
)


class Gate:
    def __init__(self, app: ASGIApp, service: Service) -> None:
        self._app, self._service = app, service

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        request, service = Request(scope), self._service
        token = request.cookies.get(service.cookie) or new_token()
        request.state.requester = requester = Requester(service, request, _language(request, service.lang), token)
        answer: ASGIApp = self._app
        try:
            self._check_host(request.headers.get("host", ""))
            if not scope["path"].startswith("/static/"):
                await run_in_threadpool(self._identify, requester)
            _check_size(requester)
        except (Refusal, InputError) as error:
            refusal = error if isinstance(error, Refusal) else Refusal(503, error.problems[0].message)
            why = refusal.why.say(requester.lang)
            answer = JSONResponse({"message": why}) if requester.by_script else PlainTextResponse(why)
            answer.status_code = refusal.status
        await answer(scope, receive, send_guarded)

    def _check_host(self, header: str) -> None:
        """A page elsewhere can point a name of its own at this machine, but not an IP address."""
        try:
            name = urlsplit(f"//{header}").hostname or ""
            if name not in self._service.host_names:
                ipaddress.ip_address(name)
        except ValueError:
            raise Refusal(421, _WRONG_HOST) from None

    def _identify(self, requester: Requester) -> None:
        accounts, request = self._service.accounts, requester.request
        guarded, person = accounts.identify(requester.token)
        requester.no_accounts = self._service.local and not guarded
        requester.person = person if guarded or requester.no_accounts else None
        scheme, _, credentials = request.headers.get("authorization", "").partition(" ")
        if guarded and scheme.lower() == "basic" and request.method == "GET" and request.url.path.startswith("/api/"):
            try:
                name, _, password = base64.b64decode(credentials).decode().partition(":")
            except ValueError:
                name = password = ""
            requester.person = self._service.throttle.guess(
                name, requester.address, lambda: accounts.check(name, password)
            )


def keep_session(requester: Requester, response: Response, token: str) -> Response:
    secure = requester.request.url.scheme == "https"
    response.set_cookie(requester.service.cookie, token, SESSION_TIME, httponly=True, samesite="lax", secure=secure)
    return response


def _check_size(requester: Requester) -> None:
    headers = requester.request.headers
    if "transfer-encoding" in headers:
        raise Refusal(411, Text("A request must state its length.", "请求须注明长度。"))
    uploads = requester.may(AccountRole.TESTER) and headers.get("content-type", "").startswith("multipart/")
    if int(headers.get("content-length", 0)) > MAX_FORM + MAX_UPLOAD * uploads:
        raise Refusal(413, TOO_LARGE if uploads else Text("The request is too large.", "请求过大。"))


def _language(request: Request, default: Lang) -> Lang:
    wanted = f"{request.cookies.get(LANG_COOKIE, '')},{request.headers.get('accept-language', '')}"
    first = re.search(r"\b(zh|en)\b", wanted.lower())
    return default if first is None else "zh" if first[1] == "zh" else "en"
