"""Holds `status --json` against the model, and the API and every form against both."""

import csv
import io
import json
import re
from collections import Counter
from xml.etree import ElementTree

import requests
from record.model import CASES, ITEMS, SECTIONS, attempt_verdict, checks_of

from faoctl import codec
from faoctl.engine.stop import Stop
from faoctl.reports.formats import find_format
from faoctl.reports.model import Selection, build_report
from faoctl.reports.overview import overview
from faoctl.web.server import Listening, serving

_STATES = {"pending": "to be approved", "approved": "approved", "rejected": "rejected"}
_MARKS = {"NOT_RUN": "–", "INCONCLUSIVE": "?"}


def status_of(record):
    return json.loads(codec.dumps(overview(record, ["own"]).to_json()))


def case_of(shown):
    return (shown["scenario"], *shown["subjects"].values())


def deviation_of(shown, origins):
    """In the model's terms. `origins` keeps which event made an acceptance or a renaming, as first seen."""
    if shown["kind"] == "removed_subject":
        return shown["kind"], re.search(r"\d+", shown["text"]["en"])[0], ""
    return shown["kind"], shown["attempt"] or origins.setdefault(shown["id"], shown["ruling"]["id"]), shown["check"]


def check_status(status, model, origins):
    deviations = {each["id"]: deviation_of(each, origins) for each in status["deviations"]}
    assert sorted(map(case_of, status["cases"])) == sorted(model.cases())
    assert {deviations[each["id"]]: each["state"] for each in status["deviations"]} == model.deviations()
    for shown in status["cases"]:
        case = case_of(shown)
        expected = {
            "verdict": model.verdict(case),
            "done": model.done(case),
            "proved": model.proved(case),
            "retest_due": model.due(case),
            "earlier_noks": model.earlier_noks(case),
            "deciding": {section: run.id for section, run in model.deciding(case).items()},
            "failed_in": {check: run.id for check, run in model.failing(case).items()},
            "interrupted": not model.runs(case)[-1].ended,
        }
        assert {key: shown[key] for key in expected} == expected, case
        assert set(shown["sections_passed"]) == model.passed_sections(case), case
        assert set(shown["tester"].split(", ")) == model.testers(case), case
        assert {deviations[name] for name in shown["deviations"]} == model.case_deviations(case), case
    punch = {(case, check): state for case in CASES for check, state in model.punch(case).items()}
    assert {(case_of(each), each["check"]): each["state"] for each in status["punch"]} == punch
    assert {each["item"]: each["state"] for each in status["items"]} == {item: model.item(item) for item in ITEMS}
    assert [each["verdict"] for each in status["checklists"]] == [model.checklist()]
    signatures = [(e.id, e.about, e.value, e.by, not model.holds(e)) for e in model.here("sign")]
    assert [(s["id"], s["item"], s["role"], s["by"], s["superseded"]) for s in status["sign_offs"]] == signatures
    assert sorted(debt["attempt"] for debt in status["debts"]) == sorted(run.id for run in model.debts())
    assert status["baseline"].get("vehicle") == model.version()


def check_api(root, status, model):
    with serving(root, Listening(), lambda text: None, "en", Stop()) as (_, url), requests.Session() as http:
        http.trust_env = False

        def get(path):
            reply = http.get(f"{url}/api/{path}", timeout=120)
            assert reply.ok, reply.text
            return reply.json()

        for name in ("cases", "punch", "deviations"):
            assert _with_utc(get(name)["rows"]) == status[name]
        checklist, totals = get("checklist?checklist=own"), get("status")
        assert (checklist["items"], _with_utc(checklist["sign_offs"])) == (status["items"], status["sign_offs"])
        assert checklist["verdict"] == totals["checklists"]["own"] == model.checklist()
        assert +Counter(totals["cases"]) == Counter(map(model.verdict, model.cases()))
        assert totals["open_punch_items"] == sum(each["state"] == "open" for each in status["punch"])
        waiting = [kind for (kind, _, _), state in model.deviations().items() if state != "approved"]
        assert totals["unapproved_deviations"] == len(waiting) - waiting.count("renamed_line")
        cells = get("matrix?checklist=own")["cells"]["1"]
        passed = {train for train, cell in cells.items() if cell["passed"]}
        assert passed == {train for train in model.site.trains if model.proved(("loop", train))}
        for run in model.anywhere("run"):
            _check_attempt(get(f"attempts/{run.id}"), run, model)


def _with_utc(data):
    """The API writes Z for an offset of nothing."""
    return json.loads(re.sub(r'(:\d\d(\.\d+)?)Z"', r'\1+00:00"', json.dumps(data)))


def _check_attempt(shown, run, model):
    assert (shown["verdict"], shown["tester"]) == (attempt_verdict(run), run.by)
    assert shown["on_this_site"] == (run in model.here("run"))
    assert {check["id"]: (check["verdict"], check["by"]) for check in shown["checks"] if check["id"] in run.judges} == {
        check: (run.verdicts[check], run.judges[check]) for _, check in checks_of(run.about) if check in run.judges
    }


def check_forms(record, status, model, day):
    forms = _Forms(record, status, model)
    forms.summary()
    forms.traversal()
    forms.procedure()
    forms.trace()
    forms.punch()
    forms.daily(day)
    forms.csv()
    forms.json()
    forms.junit()


class _Forms:
    """One method for each form or format. Printed forms are read through their tables in JSON."""

    def __init__(self, record, status, model):
        self.record, self.status, self.model = record, status, model
        self.cases = {case_of(each): each for each in status["cases"]}
        self.items = {each["item"]: each for each in status["items"]}

    def _written(self, format_name, *forms, **selection):
        stream, report = io.BytesIO(), build_report(self.record, Selection(forms=forms, **selection))
        find_format(format_name).write(report, stream, "en")
        return stream.getvalue().decode("utf-8-sig")

    def _sheets(self, *forms, **selection):
        return json.loads(self._written("json", *forms, **selection))["sheets"]

    def _counts(self, run, check):
        case = run.about
        return run in self.model.here("run") and self.model.results(case).get(check) is run and not self.model.due(case)

    def _check_deviations(self, sheets, ids):
        printed = {row["Id"]: row for row in _rows(sheets, "Reason given")}
        assert printed.keys() == set(ids)
        for each in self.status["deviations"]:
            if row := printed.get(each["id"]):
                assert row["State"] == _STATES[each["state"]]
                assert _names(row["Reason given"]) == _names(each["by"])
                assert _names(row["Supervisor"]) == _names(each["ruling"]["by"] if each["ruling"] else "")

    def _check_case(self, case, row):
        assert _names(row["Tester"]) == self.model.testers(case)
        assert ("due for retest" in row["Remarks"]) == self.model.due(case)
        assert ("deviation:" in row["Remarks"]) == bool(self.model.case_deviations(case))
        if (count := self.model.earlier_noks(case)) and not self.model.failing(case):
            assert f"after {count} NOK" in row["Remarks"]

    def _check_item(self, item, printed):
        state = self.model.item(item).replace("_", " ")
        assert printed == state or (printed, state) == ("waits for a supervisor", "in progress")

    def _check_signatures(self, sheet, item):
        last = {e.value: e for e in self.model.here("sign") if e.about == item}
        for role, signed in last.items():
            (printed,) = (row[role.title()] for row in _rows([sheet], "Witness") if "signed off" in row[role.title()])
            assert ("in force" in printed, _names(printed)) == (self.model.holds(signed), {signed.by})

    def summary(self):
        sheets, model = self._sheets("summary", checklists=["own"]), self.model
        rows = {_case(row["Scenario"], row["Subjects"]): row for row in _rows(sheets, "Checks OK")}
        assert {case: row["Result"] for case, row in rows.items()} == {c: model.verdict(c) for c in model.cases()}
        for case, row in rows.items():
            self._check_case(case, row)
        for item, row in zip(ITEMS, _rows(sheets, "Proved"), strict=True):
            self._check_item(item, row["State"])
        assert [row["Verdict"] for row in _rows(sheets, "Verdict")] == [model.checklist()]
        signed = [(e.by, "in force" if model.holds(e) else "superseded") for e in model.here("sign")]
        assert [(row["Name"], row["State"]) for row in _rows(sheets, "Role")] == signed
        self._check_deviations(sheets, [each["id"] for each in self.status["deviations"]])

    def traversal(self):
        model = self.model
        for item, sheet in zip(ITEMS, self._sheets("traversal", checklists=["own"]), strict=True):
            self._check_item(item, re.match(r"This item: (.*);", sheet["remarks"][0])[1])
            self._check_deviations([sheet], self.items[item]["deviations"])
            self._check_signatures(sheet, item)
            rows = {
                _case(ITEMS[item], row.get("Train") or f"{row['Remarks'][:10]} {row['Door']}"): row
                for row in _rows([sheet], "Remarks")
                if row["Tester"]
            }
            assert rows.keys() >= {case for case in model.cases(item) if case[1] in model.site.trains}
            for case, row in rows.items():
                self._check_case(case, row)
                counts = "does not count" not in row["Remarks"]
                assert (row["Result"] in ("OK", "NOK, waived")) == (model.proved(case) and counts)
                assert (row["Result"] == "NOK") == (bool(model.failing(case)) and not model.done(case))
                for _, check in checks_of(case):
                    run = model.results(case).get(check)
                    verdict = run.verdicts.get(check, "NOT_RUN") if run else "NOT_RUN"
                    stale = verdict == "OK" and (model.due(case) or not counts)
                    assert row[check] == ("(OK)" if stale else _MARKS.get(verdict, verdict))
            proved = {case for case, row in rows.items() if row["Result"] in ("OK", "NOK, waived")}
            assert len(proved) == self.items[item]["passed"]
            assert item == "1" or len({case[1] for case in proved}) <= 1

    def procedure(self):
        sheets = self._sheets("procedure", "punch", checklists=["own"])[:-1]  # alone, its JSON has no tables
        printed = {re.match(r"Attempt: (\w+)", s["tables"][0]["rows"][-1][0])[1]: s for s in sheets}
        runs = {run.id[:8]: run for run in self.model.anywhere("run")}
        assert printed.keys() == runs.keys()
        for name, run in runs.items():
            sheet, here = printed[name], run in self.model.here("run")
            *rows, last = _rows([sheet], "Expected result")
            assert last["Result"] == f"Verdict: {attempt_verdict(run)}"
            assert any("does not count on this site" in remark for remark in sheet["remarks"]) != here
            for row in rows:
                check = row["Expected result"].partition("\n")[0]
                if run.verdicts.get(check, "NOT_RUN") != "NOT_RUN":
                    assert row["Result"].partition("\n")[0] == run.verdicts[check]
                    assert _names(row["Tester"]) == _names(run.judges[check])
            own = {each["id"] for each in self.status["deviations"] if each["attempt"] == run.id}
            assert own <= {row["Id"] for row in _rows([sheet], "Reason given")}
            if here:
                self._check_signatures(sheet, next(item for item in ITEMS if ITEMS[item] == run.about[0]))

    def trace(self):
        (sheet,) = self._sheets("trace", checklists=["own"])
        assert sheet["remarks"] == [f"Verdict: {self.model.checklist()}"]
        verdicts = {}
        for row in _rows([sheet], "Attempt"):
            self._check_item(row["Item"][0], row["State"])
            if row["Subjects"]:
                case = _case(row["Case"], row["Subjects"])
                verdicts[case] = row["Result"]
                self._check_case(case, row)
        assert verdicts == {case: self.model.verdict(case) for case in self.model.cases()}
        self._check_deviations([sheet], [name for item in self.items.values() for name in item["deviations"]])

    def punch(self):
        rows = _rows(self._sheets("punch", checklists=["own"]), "Grade")
        assert {row["Id"]: row["State"] for row in rows} == {
            each["number"]: each["state"] for each in self.status["punch"]
        }

    def daily(self, day):
        sheets = self._sheets("daily", checklists=["own"], day=day)
        printed = {row["Attempt"]: (row["Result"], _names(row["Tester"])) for row in _rows(sheets, "Checks OK")}
        assert printed == {run.id[:8]: (attempt_verdict(run), {run.by}) for run in self.model.anywhere("run")}
        (figures,), counts = _rows(sheets, "Attempts OK"), Counter(map(attempt_verdict, self.model.here("run")))
        assert [int(figures[f"Attempts {name}"]) for name in ("OK", "NOK")] == [counts["OK"], counts["NOK"]]
        punch = {row["Id"]: row["State"] for row in _rows(sheets, "Grade")}
        assert punch == {each["number"]: each["state"] for each in self.status["punch"]}
        ruled = [each["id"] for each in self.status["deviations"] if each["ruling"] or each["attempt"]]
        self._check_deviations(sheets, ruled)

    def csv(self):
        rows = csv.DictReader(io.StringIO(self._written("csv", checklists=["own"])))
        assert {(row["attempt"], row["check"]): (row["verdict"], row["counts"] == "true") for row in rows} == {
            (run.id, check): (run.verdicts.get(check, "NOT_RUN"), self._counts(run, check))
            for run in self.model.anywhere("run")
            for section in run.sections
            for check in SECTIONS[run.about[0]][section]
        }

    def json(self):
        report = json.loads(self._written("json", checklists=["own"]))
        attempts = {each["id"]: each for each in report["attempts"]}
        for key in self.status.keys() - {"attempts"}:
            assert report[key] == self.status[key]
        assert len(attempts) == len(self.model.anywhere("run"))
        for run in self.model.anywhere("run"):
            _check_attempt(attempts[run.id], run, self.model)

    def junit(self):
        """A case is green only if it is proved, and a test passes only for an OK that counts."""
        runs, model = {run.id: run for run in self.model.anywhere("run")}, self.model
        red, failures, passes = set(), set(), set()
        for suite in ElementTree.fromstring(self._written("junit", checklists=["own"])):
            run = runs[suite.find("properties/property[@name='attempt']").get("value")]
            for test in suite.iter("testcase"):
                outcomes = {each.tag for each in test} - {"system-out"}
                passes |= set() if outcomes else {(run, test.get("name"))}
                if run in model.here("run"):
                    red |= {run.about} if outcomes & {"failure", "error"} else set()
                    failures |= {(run, test.get("name"))} if "failure" in outcomes else set()
        assert red == {case for case in model.cases() if model.failing(case) or not model.proved(case)}
        results = [(run, check) for case in model.cases() for check, run in model.results(case).items()]
        assert failures == {(run, check) for run, check in results if run.verdicts.get(check) == "NOK"}
        assert passes == {(run, c) for run, c in results if run.verdicts.get(c) == "OK" and self._counts(run, c)}


def _rows(sheets, heading):
    """Of every table that has a column of this heading."""
    tables = (table for sheet in sheets for table in sheet["tables"] if heading in table["head"][-1])
    return [dict(zip(table["head"][-1], row, strict=True)) for table in tables for row in table["rows"]]


def _case(scenario, subjects):
    return (scenario.partition("\n")[0], *re.findall(r"\d+", subjects))


def _names(text):
    return set(re.findall(r"(?:tester|supervisor|witness)-\d", text))
