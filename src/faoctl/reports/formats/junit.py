"""JUnit XML, for CI servers: a suite for each attempt that decides something, and a test for each such check."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring

from faoctl.errors import InputError
from faoctl.reports.extract import Extract
from faoctl.reports.forms import Form
from faoctl.reports.layout import say
from faoctl.reports.model import Report
from faoctl.reports.words import listed
from faoctl.results.checks import CaseVerdict, Verdict
from faoctl.results.wording import case_name, verdict_text
from faoctl.text import Lang, Text

SUFFIX = ".xml"
MEDIA_TYPE = "application/xml"

_OUTCOMES = {Verdict.NOK: "failure", Verdict.INCONCLUSIVE: "error", Verdict.NOT_RUN: "skipped", Verdict.NA: "skipped"}


class _Test(NamedTuple):
    name: str
    outcome: str  # empty for a pass
    message: Text
    output: Text


def write(report: Report, stream: BinaryIO, lang: Lang) -> None:
    found = report.results
    if found is None:
        message = Text(
            "JUnit holds recorded results only, and no other form", "JUnit 格式仅含测试结果，不适用于其他表格"
        )
        raise InputError(message)
    chosen = [
        attempt
        for attempt in found.attempts
        if found.selection.attempts or attempt.id in found.deciding or not attempt.on_this_site
    ]
    totals: Counter[str] = Counter()
    suites = []
    for form in found.forms(chosen):
        tests = list(_tests(found, form))
        totals.update(test.outcome for test in tests)
        suites.append(tostring(_suite(form, tests, lang), "utf-8", xml_declaration=False))
    counts = " ".join(f'{name}="{count}"' for name, count in _counts(totals).items())
    stream.write(f'<?xml version="1.0" encoding="utf-8"?>\n<testsuites name="faoctl" {counts}>\n'.encode())
    stream.writelines(suite + b"\n" for suite in suites)
    stream.write(b"</testsuites>\n")


def _tests(found: Extract, form: Form) -> Iterator[_Test]:
    attempt, case = form.attempt, found.case_of(form.attempt)
    for section, _, row in form.placed_rows:
        decider = (case.decided_by(section.id, row.check) or attempt.id) if case else attempt.id
        if decider != attempt.id and not found.selection.attempts:
            continue
        void = case is None or not case.relies_on(attempt.id, section.id, row.check)
        outcome = _OUTCOMES.get(row.result.verdict, "skipped" if void else "")
        message = listed((row.mark, row.finding, void and form.remark))
        output = (row.text, row.expected, row.finding, row.judge, *(note.text for note in row.notes))
        yield _Test(row.check, outcome, message, Text.join(filter(None, output), Text.of("\n")))
    # Skipped checks alone would leave a build green, and so would an open debt or a deviation that is not approved.
    if case is None or not (case.proved or case.noks):
        why = listed((verdict_text(CaseVerdict.INCOMPLETE), attempt.reason, form.remark))
        yield _Test("(case)", "error", why, why)


def _suite(form: Form, tests: list[_Test], lang: Lang) -> Element:
    attempt = form.attempt
    name = say(Text.of(case_name(attempt.scenario, attempt.subjects)), lang)
    name += " (SIMULATED)" if attempt.simulated else ""
    counts = _counts(Counter(test.outcome for test in tests))
    times = {"timestamp": attempt.started.isoformat(timespec="seconds"), "time": f"{attempt.duration or 0:.3f}"}
    suite = Element("testsuite", {"name": name, **counts, **times})
    properties = SubElement(suite, "properties")
    about = {"attempt": attempt.id, "tester": attempt.tester, "simulated": str(attempt.simulated).lower()}
    for key, value in about.items():
        SubElement(properties, "property", name=key, value=say(Text.of(value), lang))
    for test in tests:
        element = SubElement(suite, "testcase", classname=name, name=say(Text.of(test.name), lang))
        if test.outcome:
            SubElement(element, test.outcome, message=say(test.message, lang))
        SubElement(element, "system-out").text = say(test.output, lang)
    return suite


def _counts(outcomes: Counter[str]) -> dict[str, str]:
    counts = {"failures": outcomes["failure"], "errors": outcomes["error"], "skipped": outcomes["skipped"]}
    return {name: str(count) for name, count in {"tests": outcomes.total(), **counts}.items()}
