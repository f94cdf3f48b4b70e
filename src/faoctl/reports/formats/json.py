"""Everything, for programs: what `status --json` gives, with every attempt, check and sample; or a form's tables."""

from __future__ import annotations

from typing import Any, BinaryIO

from faoctl.record.attachments import documents
from faoctl.record.facts import dumps
from faoctl.reports.forms import Form
from faoctl.reports.layout import Paragraph, Sheet, flat, say
from faoctl.reports.model import Report
from faoctl.results.checks import CheckResult
from faoctl.text import Lang

SUFFIX = ".json"
MEDIA_TYPE = "application/json"


def write(report: Report, stream: BinaryIO, lang: Lang) -> None:
    found = report.results
    if found is None:
        stream.write(f"{dumps({'sheets': [_sheet(sheet, lang) for sheet in report.sheets()]})}\n".encode())
        return
    head = found.overview.to_json()
    head |= {"made": found.made.isoformat(), "documents": [each.to_json() for each in documents(found.record)]}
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
    checks = [
        {
            "id": row.check,
            "section": section.id,
            "step": step.number,
            "action": step.action.to_json(),
            "row": row.row,
            "text": row.text.to_json(),
            "expected": row.expected.to_json(),
            "discipline": row.discipline,
            "at": row.at and row.at.isoformat(),
            **_result(row.result),
            "corrected_from": [{"at": at.isoformat(), **_result(result)} for at, result in row.earlier],
            "notes": [note.to_json() for note in row.notes],
        }
        for section, step, row in form.placed_rows
    ]
    return {
        **form.attempt.to_json(),
        "source": form.source,
        "checks": checks,
        "log": [
            {"at": at.isoformat(), "kind": kind, "text": text.to_json(), "by": by} for at, kind, text, by in form.log
        ],
        "notes": [note.to_json() for note in form.notes],
        "files": [file._asdict() for file in form.files],
    }


def _result(result: CheckResult) -> dict[str, Any]:
    return {
        **result.finding_json(),
        "reason": result.reason.to_json(),
        "samples": [
            {
                "point": str(sample.target),
                "earliest_s": sample.earliest,
                "latest_s": sample.latest,
                "value": sample.value,
                "error": sample.error.to_json() if sample.error else None,
                "origin": sample.origin,
            }
            for sample in result.samples
        ],
    }
