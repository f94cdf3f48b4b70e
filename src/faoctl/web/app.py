"""Puts the routes together, and words whatever goes wrong."""

from __future__ import annotations

from importlib.metadata import version

from fastapi import Depends, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, RedirectResponse
from starlette.exceptions import HTTPException
from starlette.middleware.gzip import GZipMiddleware

from faoctl.errors import InputError
from faoctl.record import Blocked, RecordError
from faoctl.record.witnessing import Changed
from faoctl.running.acceptance import Unproved
from faoctl.text import Text
from faoctl.web.access import Requester, Service, anyone
from faoctl.web.gate import Gate
from faoctl.web.refusal import NOT_FOUND, Refusal
from faoctl.web.rendering import link, render
from faoctl.web.routes import (
    acceptance,
    answering,
    api,
    attempts,
    baseline,
    deviations,
    forms,
    login,
    paper,
    progress,
    punch,
    sheets,
    starting,
    witnessing,
    work,
)

ROUTERS = [
    module.router
    for module in (
        login,
        progress,
        attempts,
        work,
        starting,
        sheets,
        paper,
        answering,
        acceptance,
        punch,
        deviations,
        baseline,
        witnessing,
        forms,
        api,
    )
]


def create_app(service: Service) -> FastAPI:
    # FastAPI's own documentation pages load their scripts from the internet, so there are none.
    app = FastAPI(title="faoctl", version=version("faoctl"), openapi_url=None, dependencies=[Depends(anyone)])
    for router in ROUTERS:
        app.include_router(router, include_in_schema=router is api.router)
    for kind in (Refusal, InputError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, _refused)
    app.add_middleware(GZipMiddleware, compresslevel=1)
    app.add_middleware(Gate, service=service)
    return app


def _refused(request: Request, error: Exception) -> Response:
    requester: Requester = request.state.requester
    refusal = _as_refusal(error)
    if requester.by_script:
        challenge = refusal.status == 401 and "x-faoctl" not in request.headers
        headers = {"WWW-Authenticate": 'Basic realm="faoctl", charset="UTF-8"'} if challenge else {}
        return JSONResponse({"message": refusal.why.say(requester.lang)}, refusal.status, headers)
    if requester.only_witness and (request.method, request.url.path) == ("GET", "/"):
        return RedirectResponse("/witness", 303)
    if refusal.status == 401 and request.method == "GET":
        return RedirectResponse(link("/login", to=f"{request.url.path}?{request.url.query}".rstrip("?")), 303)
    return render(requester, "refused.html", status=refusal.status, why=refusal.why)


def _as_refusal(error: Exception) -> Refusal:
    if isinstance(error, Refusal):
        return error
    if isinstance(error, InputError):
        status = (
            503 if isinstance(error, RecordError) else 409 if isinstance(error, Blocked | Unproved | Changed) else 400
        )
        return Refusal(status, Text.join(Text(each.say("en"), each.say("zh")) for each in error.problems[:10]))
    status = error.status_code if isinstance(error, HTTPException) else 400
    incomplete = Text("The request is incomplete or malformed.", "请求不完整或格式有误。")
    return Refusal(status, NOT_FOUND if status in (404, 405) else incomplete)
