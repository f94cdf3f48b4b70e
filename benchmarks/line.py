"""All of joint-commissioning: rehearsed on 40 trains and 30 stations, then run and recorded on 4 and 4.

python benchmarks/line.py [rehearsed | recorded]
"""

from __future__ import annotations

import json
import os
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from _usage import measured

from faoctl.cli.starter import project_files, write_new
from faoctl.engine.judging import NEEDS_A_PERSON
from faoctl.record import open_record
from faoctl.record.location import URL_VARIABLE
from faoctl.results.checks import Verdict
from faoctl.spec.project import Project


def campaign(root: Path, trains: int, stations: int, option: str) -> list[dict[str, Any]]:
    write_new(root, project_files(trains, stations))
    used = measured(root, "campaign", "joint-commissioning", option, "--json")
    report = json.loads(used.output)
    cases: list[dict[str, Any]] = report["cases"]
    print(
        f"{trains} trains, {stations} stations, {option}: {len(cases)} cases, {len(report['unplanned'])} gaps,"
        f" {used.seconds:.0f} s ({used.processor:.0f} s of processor), {used.megabytes:.0f} MB"
    )
    return cases


def rehearsed(root: Path) -> list[str]:
    cases = campaign(root, 40, 30, "--rehearse")
    faults = [f"{case['key']}: {case['reason']}" for case in cases if case["fate"] == "run" and case["verdict"] != "OK"]
    print(f"  limits: 300 s and 1024 MB; cases with an automatic check that is not OK: {len(faults)}")
    return faults


def recorded(root: Path) -> list[str]:
    cases = campaign(root, 4, 4, "--unattended")
    faults = [f"{case['key']}: {case['reason']}" for case in cases if case["fate"] != "run"]
    checks: Counter[str] = Counter()
    with open_record(Project(root)) as record:
        faults += [f"not undone: {debt.debt.text.en}" for debt in record.open_debts()]
        for case in (case for case in cases if case["attempt"]):
            for check, answers in record.attempt(case["attempt"]).answers.items():
                result = answers[-1].result
                left = result.verdict is Verdict.NOT_RUN and NEEDS_A_PERSON.en in result.reason.en
                checks["left to a person" if left else result.verdict] += 1
                if not left and result.verdict is not Verdict.OK:
                    faults.append(f"{case['key']}, {check}: {result.verdict}, {result.reason.en}")
    print("  checks:", ", ".join(f"{count} {name}" for name, count in checks.items()))
    return faults


def main(only: str = "") -> None:
    os.environ.pop(URL_VARIABLE, None)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        parts = (part for part in (rehearsed, recorded) if only in ("", part.__name__))
        if faults := [fault for part in parts for fault in part(Path(folder, part.__name__))]:
            sys.exit("\n".join(faults))


if __name__ == "__main__":
    main(*sys.argv[1:])
