"""Logging in and out, the language, and the few files that every page needs."""

from __future__ import annotations

import re
from typing import Annotated, Literal

from fastapi import APIRouter, Form, Response
from fastapi.responses import RedirectResponse

from faoctl.web.gate import keep_session
from faoctl.web.refusal import found
from faoctl.web.rendering import STATIC, go, render
from faoctl.web.visit import LANG_COOKIE, Anyone

router = APIRouter()

Field = Annotated[str, Form()]

_YEAR = 365 * 24 * 3600
# Not from the system, which on Windows may call a script plain text.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


@router.get("/login")
def login_page(visit: Anyone, to: str = "/") -> Response:
    return keep_session(visit, render(visit, "login.html", to=_here(to)), visit.token)


@router.post("/login")
def log_in(visit: Anyone, name: Field = "", password: Field = "", to: Field = "/") -> Response:
    accounts = visit.service.accounts
    if visit.open_door:
        token = accounts.admit_guest(name)
    else:
        token = visit.service.throttle.guess(name, visit.address, lambda: accounts.log_in(name, password))
    accounts.log_out(visit.token)
    return keep_session(visit, go(visit, _here(to)), token)


@router.post("/logout")
def log_out(visit: Anyone) -> Response:
    visit.service.accounts.log_out(visit.token)
    response = go(visit, "/login")
    response.delete_cookie(visit.service.cookie)
    return response


@router.get("/language")
def language(choice: Literal["en", "zh"], to: str = "/") -> Response:
    response = RedirectResponse(_here(to), 303)
    response.set_cookie(LANG_COOKIE, choice, _YEAR, samesite="lax")
    return response


@router.get("/static/{name}")
def static(name: str) -> Response:
    path = found({each.name: each for each in STATIC.iterdir()}.get(name))
    return Response(path.read_bytes(), media_type=_TYPES[path.suffix], headers={"Cache-Control": f"max-age={_YEAR}"})


def _here(to: str) -> str:
    """Never an address elsewhere."""
    return to if re.fullmatch(r"/(?!/)[\w\-./?=&%+~]*", to, re.ASCII) else "/"
