"""The work for people on a live 40-train line with nothing connected, and the wait between two doors of a round.

Entries are those of `plan`, which tests hold to what runs ask. Paper boxes are the rows of the standard's table. The
wait is timed on `faoctl round` with piped answers: from typing one door's entry to the first line of the next door's
prompt, with the attempt recorded and Prefect running.
"""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from _usage import measured

from faoctl.cli.starter import project_files, write_new
from faoctl.engine.by_step import entries_of
from faoctl.record.location import URL_VARIABLE
from faoctl.reports.coverage import row_counts
from faoctl.spec.project import Project


def count(root: Path) -> list[dict[str, Any]]:
    project = Project.open(root)
    for name in ("B.1.1", "B.2.1", "B.4.1", "B.5.1", "B.8.1", "B.21.1-1"):
        print(f"{name}: {len(entries_of(project.scenario(name)))} entries, {row_counts()[name]} boxes")
    cases: list[dict[str, Any]] = json.loads(measured(root, "plan", "joint-commissioning", "--json").output)["cases"]
    alone, rounds, saved = sum(case["entries"] for case in cases), set[str](), 0
    for case in (case for case in cases if case["round"]):
        if case["round"] in rounds:
            saved += sum(entry.kind == "setup" for entry in entries_of(project.scenario(case["scenario"])))
        rounds.add(case["round"])
    print(f"{len(cases)} cases: {alone} entries one by one, {alone - saved} in rounds")
    return cases


def time_a_round(root: Path, case: dict[str, Any]) -> None:
    on = [f"--on={role}={name}" for role, name in case["subjects"].items() if role != "door"]
    command = [sys.executable, "-m", "faoctl", "round", case["scenario"], *on, "--tester=t", "--permit=p", "--lang=en"]
    waits, typed_at = [], 0.0
    with subprocess.Popen(command, cwd=root, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as run:
        assert run.stdin and run.stdout
        for line in run.stdout:
            if line.startswith("1. ") and typed_at:
                waits.append(time.monotonic() - typed_at)
            if line.startswith("1. ") or "[SETUP]" in line:
                print("y", file=run.stdin, flush=True)
                typed_at = time.monotonic() if line.startswith("1. ") else 0.0
    if run.returncode:
        sys.exit("the round did not pass")
    print(f"the next door, {len(waits)} times: median {statistics.median(waits):.2f} s, at most {max(waits):.2f} s")


def main() -> None:
    os.environ.pop(URL_VARIABLE, None)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        files = project_files(40, 30)
        subjects = "".join(files["site.yaml"].partition("\nsubjects:")[1:])
        write_new(Path(folder), {"site.yaml": f"name: Line 5\nkind: live{subjects}"})
        cases = count(Path(folder))
        time_a_round(Path(folder), next(case for case in reversed(cases) if case["scenario"] == "B.29.1-4"))


if __name__ == "__main__":
    main()
