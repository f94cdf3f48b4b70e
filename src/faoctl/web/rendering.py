"""Templates to responses. A `Text` in a template comes out in the visitor's language, and everything is escaped."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from fastapi import Response
from fastapi.responses import HTMLResponse, JSONResponse, RedirectResponse
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from faoctl.record.facts import sha256
from faoctl.record.witnessing import witnessed
from faoctl.reports import witnessing, words
from faoctl.reports.listings import item_mark
from faoctl.reports.punch_listings import punch_title, stage_mark, where_text
from faoctl.reports.sheets_out import in_brief, possible_debts, sheet_subjects
from faoctl.results.checks import worst
from faoctl.results.punch import GRADES
from faoctl.results.signing import ROLE_NAMES
from faoctl.results.wording import kind_text, resources_text, subjects_text, subsystem_text, verdict_text, versions_text
from faoctl.spec.model import discipline_name
from faoctl.text import Lang, Text, natural_order
from faoctl.web.access import Requester
from faoctl.web.seen import seen_site, tick
from faoctl.web.uploads import MAX_UPLOAD, TOO_LARGE, is_picture_name

STATIC = Path(__file__).with_name("static")


def link(path: str, **query: object) -> str:
    given = {name: value for name, value in query.items() if value}
    return f"{path}?{urlencode(given, doseq=True)}" if given else path


@cache
def static_version() -> str:
    return sha256("".join(path.read_text(encoding="utf-8") for path in sorted(STATIC.iterdir())))[:8]


@cache
def _environment(lang: Lang) -> Environment:
    environment = Environment(
        loader=PackageLoader("faoctl.web"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        finalize=lambda value: value.say(lang) if isinstance(value, Text) else value,
    )
    environment.globals |= {
        "lang": lang,
        "t": lambda en, zh, **values: Text(en, zh).format(**values).say(lang),
        "link": link,
        "words": words,
        "item_mark": item_mark,
        "punch_title": punch_title,
        "stage_mark": stage_mark,
        "where_text": where_text,
        "witnessing": witnessing,
        "witnessed": witnessed,
        "tick": tick,
        "seen_site": seen_site,
        "remarks": lambda case: words.case_remarks(replace(case, simulated=False)),  # that has a tag of its own
        "verdict_text": verdict_text,
        "worst": worst,
        "resources_text": resources_text,
        "subjects_text": subjects_text,
        "kind_text": kind_text,
        "subsystem_text": subsystem_text,
        "versions_text": versions_text,
        "discipline_name": discipline_name,
        "is_picture_name": is_picture_name,
        "in_order": lambda names: sorted(names, key=natural_order),
        "sheet_subjects": sheet_subjects,
        "possible_debts": possible_debts,
        "debts_in_brief": in_brief,
        "GRADES": GRADES,
        "SIGNERS": ROLE_NAMES,
        "MAX_UPLOAD": MAX_UPLOAD,
        "TOO_LARGE": TOO_LARGE,
        "STATIC": static_version(),
    }
    return environment


def fragment(lang: Lang, template: str, **values: Any) -> Markup:
    """The same for every visitor, so it can be kept."""
    return Markup(_environment(lang).get_template(template).render(values))


def render(requester: Requester, template: str, *, status: int = 200, version: str = "", **values: Any) -> Response:
    """With the `version` that it shows, the page keeps itself up to date."""
    line, debts = requester.live, []
    if requester.may("viewer") and status < 500:
        owed = line.memo(("debts", version or line.version()), line.record.open_debts)
        debts = [debt for debt in owed if not debt.running]
    shell = {"requester": requester, "site": line.record.project.site, "version": version, "debts": debts}
    return HTMLResponse(fragment(requester.lang, template, **shell, **values), status)


def render_live(requester: Requester, template: str, version: str, values: Callable[[], Mapping[str, Any]]) -> Response:
    """Nothing is worked out for a page that has this version already."""
    if requester.request.headers.get("x-faoctl") == version:
        return Response(status_code=204)
    return render(requester, template, version=version, **values())


def go(requester: Requester, to: str) -> Response:
    """After a form was carried out."""
    return JSONResponse({"go": to}) if requester.by_script else RedirectResponse(to, 303)
