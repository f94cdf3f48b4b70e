"""Everything, for programs: what `status --json` gives, with every attempt, check and sample."""

from __future__ import annotations

from typing import Any, BinaryIO

from faoctl.engine.results import CheckResult
from faoctl.record.attachments import documents
from faoctl.record.facts import dumps
from faoctl.reports.forms import Form
from faoctl.reports.model import Report
from faoctl.text import Lang

SUFFIX = ".json"


def write(report: Report, stream: BinaryIO, lang: Lang) -> None:
    head = report.overview.to_json()
    head |= {"made": report.made.isoformat(), "documents": [each.to_json() for each in documents(report.record)]}
    del head["attempts"]
    stream.write(f'{dumps(head)[:-1]},"attempts":['.encode())
    for index, form in enumerate(report.forms()):
        stream.write(f"{',' if index else ''}\n{dumps(_attempt(form))}".encode())
    stream.write(b"]}\n")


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
        for section in form.sections
        for step in section.steps
        for row in step.rows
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
        "verdict": result.verdict,
        "observed": result.observed,
        "unit": result.unit,
        "delay_s": result.delay,
        "source": result.source,
        "by": result.by,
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
