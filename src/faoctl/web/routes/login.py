"""Logging in and out, the language, and the few files that every page needs."""

from __future__ import annotations

import re
from typing import Literal

from fastapi import APIRouter, Response
from fastapi.responses import RedirectResponse

from faoctl.web.access import LANG_COOKIE, Anyone
from faoctl.web.fields import Field
from faoctl.web.gate import keep_session
from faoctl.web.refusal import found
from faoctl.web.rendering import STATIC, go, render

router = APIRouter()


_YEAR = 365 * 24 * 3600
# Not from the system, which on Windows may call a script plain text.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


@router.get("/login")
def login_page(requester: Anyone, to: str = "/") -> Response:
    return keep_session(requester, render(requester, "login.html", to=own_path(to)), requester.token)


@router.post("/login")
def log_in(requester: Anyone, name: Field = "", password: Field = "", to: Field = "/") -> Response:
    accounts = requester.service.accounts
    if requester.no_accounts:
        token = accounts.admit_guest(name)
    else:
        token = requester.service.throttle.guess(name, requester.address, lambda: accounts.log_in(name, password))
    accounts.log_out(requester.token)
    return keep_session(requester, go(requester, own_path(to)), token)


@router.post("/logout")
def log_out(requester: Anyone) -> Response:
    requester.service.accounts.log_out(requester.token)
    response = go(requester, "/login")
    response.delete_cookie(requester.service.cookie)
    return response


@router.get("/language")
def language(choice: Literal["en", "zh"], to: str = "/") -> Response:
    response = RedirectResponse(own_path(to), 303)
    response.set_cookie(LANG_COOKIE, choice, _YEAR, samesite="lax")
    return response


@router.get("/static/{name}")
def static(name: str) -> Response:
    path = found({each.name: each for each in STATIC.iterdir()}.get(name))
    return Response(path.read_bytes(), media_type=_TYPES[path.suffix], headers={"Cache-Control": f"max-age={_YEAR}"})


def own_path(to: str) -> str:
    """Never an address elsewhere."""
    return to if re.fullmatch(r"/(?!/)[\w\-./?=&%+~]*", to, re.ASCII) else "/"
