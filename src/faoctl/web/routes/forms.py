"""The indicators, and downloads of the forms."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from fastapi import APIRouter, Response

from faoctl.errors import InputError, Problem, Where
from faoctl.record.daily_log import keep_days
from faoctl.reports.dossier import write_dossier
from faoctl.reports.formats import find_format
from faoctl.reports.indicators import Indicators, indicators, log_columns
from faoctl.reports.indicators.log_file import parse_day, read_log, write_template
from faoctl.reports.model import Selection, blank_report, build_report
from faoctl.text import Text
from faoctl.web import uploads
from faoctl.web.access import Supervisor, Viewer
from faoctl.web.live_project import Picture
from faoctl.web.refusal import Refusal
from faoctl.web.rendering import go, render
from faoctl.web.routes.attempts import Files, as_download

router = APIRouter()

_press = threading.Lock()


@router.get("/indicators")
def indicators_page(requester: Viewer) -> Response:
    return render(requester, "indicators.html", found=indicators_of(requester.live.picture()))


def indicators_of(picture: Picture) -> Indicators:
    return picture.memo("indicators", lambda: indicators(picture.record))


@router.get("/indicators/template")
def log_template(requester: Viewer) -> Response:
    stream = BytesIO()
    write_template(stream, log_columns(requester.record.project), requester.lang)
    return Response(stream.getvalue(), 200, as_download("daily-log.xlsx"), find_format("xlsx").MEDIA_TYPE)


@router.post("/indicators/log")
def hand_in_log(requester: Supervisor, files: Files) -> Response:
    record, (name, content) = requester.live.current(), uploads.one(files)
    with TemporaryDirectory() as folder:
        path = Path(folder, "log.xlsx" if name.lower().endswith(".xlsx") else "log.csv")
        path.write_bytes(content)
        try:
            days = read_log(path, log_columns(record.project))
        except InputError as error:
            raise InputError(Problem(why, Where(name, where.line)) for why, where in error.problems) from None
    keep_days(record, days, by=requester.name, file=(name, content))
    return go(requester, "/indicators")


@router.get("/forms")
def forms(requester: Viewer, checklist: str = "", item: str = "", train: str = "", day: str = "") -> Response:
    standing, _ = requester.live.picture().standing(checklist)
    return render(requester, "forms.html", checklist=standing.checklist, item=item, train=train, day=day)


@router.get("/forms/report")
def report(
    requester: Viewer,
    format: str,
    form: str = "",
    checklist: str = "",
    item: str = "",
    train: str = "",
    day: str = "",
    attempt: str = "",
    blank: bool = False,
) -> Response:
    writer, stream, record = find_format(format), BytesIO(), requester.live.current()
    selection = Selection(
        checklists=_given(checklist),
        subjects={"train": train} if train else {},
        attempts=_given(attempt),
        items=_given(item),
        forms=_given(form),
        day=parse_day(day) if day else None,
    )
    with _one_at_a_time():
        made = blank_report(record.project, selection) if blank else build_report(record, selection)
        writer.write(made, stream, requester.lang)
    stem = "-".join(filter(None, ("blank" * blank, form or "report", item, train, day, attempt[:8])))
    return Response(stream.getvalue(), 200, as_download(stem + writer.SUFFIX), writer.MEDIA_TYPE)


@router.get("/forms/dossier")
def dossier(requester: Supervisor) -> Response:
    with _one_at_a_time(), TemporaryDirectory() as folder:
        path = Path(folder, "dossier.zip")
        if not write_dossier(requester.live.current(), path, requester.lang).settled:
            why = Text(
                "Something was recorded meanwhile, so its forms could disagree. Try again when testing has stopped.",
                "生成期间有新的记录写入，各表格可能不一致。请在测试停止后重试。",
            )
            raise Refusal(409, why)
        return Response(path.read_bytes(), 200, as_download(path.name), "application/zip")


def _given(value: str) -> list[str]:
    return [value] if value else []


@contextmanager
def _one_at_a_time() -> Iterator[None]:
    """Forms take long, and must not use up the threads that answers and stops need."""
    if not _press.acquire(timeout=5):
        raise Refusal(429, Text("Other forms are being written. Try again soon.", "正在生成其他报表，请稍后重试。"))
    try:
        yield
    finally:
        _press.release()
