"""Everything, for programs: what `status --json` gives, with every attempt, check and sample; or a form's tables."""

from __future__ import annotations

from typing import Any, BinaryIO

from faoctl.codec import dumps, fields_of
from faoctl.record.attachments import documents
from faoctl.reports.forms import Form
from faoctl.reports.layout import Paragraph, Sheet, flat, say
from faoctl.reports.model import Report
from faoctl.reports.views import form_view
from faoctl.text import Lang

SUFFIX = ".json"
MEDIA_TYPE = "application/json"


def write(report: Report, stream: BinaryIO, lang: Lang) -> None:
    found = report.results
    if found is None:
        stream.write(f"{dumps({'sheets': [_sheet(sheet, lang) for sheet in report.sheets()]})}\n".encode())
        return
    head = found.overview.to_json()
    head |= {"made": found.made.isoformat(), "documents": documents(found.record)}
    del head["attempts"]
    stream.write(f'{dumps(head)[:-1]},"attempts":['.encode())
    for index, form in enumerate(found.forms()):
        stream.write(f"{',' if index else ''}\n{dumps(_attempt(form))}".encode())
    stream.write(b"]}\n")


def _sheet(sheet: Sheet, lang: Lang) -> dict[str, Any]:
    tables = []
    for grid in sheet.grids:
        rows = flat(grid, lang, repeat=True)
        tables.append({"title": say(grid.title, lang), "head": rows[: len(grid.head)], "rows": rows[len(grid.head) :]})
    remarks = [say(block.text, lang) for block in sheet.blocks if isinstance(block, Paragraph)]
    return {"title": say(sheet.title, lang), "simulated": bool(sheet.stamp), "remarks": remarks, "tables": tables}


def _attempt(form: Form) -> dict[str, Any]:
    return fields_of(form.attempt) | fields_of(form_view(form), aliases=False)
