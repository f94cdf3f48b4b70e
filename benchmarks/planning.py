"""Planning and progress on the 40-train, 30-station line, and with ten times the fleet."""

from __future__ import annotations

import dataclasses
import json
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any

from faoctl.planning import PlannedCase, load_flow, plan, progress, schedule
from faoctl.results.cases import CaseState
from faoctl.results.checks import CaseVerdict
from faoctl.spec.project import Project

FLOW = "joint-commissioning"


def _faoctl(*args: object) -> str:
    command = [sys.executable, "-m", "faoctl", *map(str, args)]
    return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout


def _cost(work: Callable[[], object]) -> tuple[float, int]:
    """The best of three processor times, and the bytes that it allocates at its peak."""
    times = []
    for _ in range(3):
        began = time.process_time()
        work()
        times.append(time.process_time() - began)
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(times), peak


def _passed(case: PlannedCase) -> CaseState:
    fields: dict[str, Any] = dict.fromkeys((field.name for field in dataclasses.fields(CaseState)), ())
    known = {"key": case.key, "scenario": case.scenario, "subjects": case.subjects, "duration": case.duration}
    return CaseState(**fields | known | {"verdict": CaseVerdict.OK, "done": True, "proved": True})


def _command(folder: Path) -> None:
    began = time.perf_counter()
    found = json.loads(_faoctl("plan", FLOW, "--project", folder, "--json"))
    seconds = time.perf_counter() - began
    work: Counter[str] = Counter()
    for case in found["cases"]:
        work.update(dict.fromkeys(case["resources"], case["duration_s"]))
    print(f"faoctl plan {FLOW}: {len(found['cases'])} cases, {len(found['unplanned'])} gaps, {seconds:.2f} s (limit 5)")
    print(f"makespan / lower bound: {found['makespan_s'] / found['lower_bound_s']:.3f} (limit 1.10)")
    print(f"makespan / work of the busiest resource alone: {found['makespan_s'] / max(work.values()):.3f}")


def _library_calls(folder: Path) -> dict[str, tuple[float, int]]:
    project = Project.open(folder)
    flow = load_flow(project, FLOW)
    cases = plan(project, flow).cases
    states = [_passed(case) for case in cases]
    return {
        "plan and schedule": _cost(lambda: schedule(plan(project, flow).cases)),
        "plan with half passed": _cost(lambda: plan(project, flow, states[::2])),
        "progress with all passed": _cost(lambda: progress(project, flow.checklist, states).by_subject("train")),
    }


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        line, tenfold = Path(scratch, "line"), Path(scratch, "tenfold")
        _faoctl("init", line, "--trains", 40, "--stations", 30)
        _faoctl("init", tenfold, "--trains", 400, "--stations", 30)
        _command(line)
        small, large = _library_calls(line), _library_calls(tenfold)
    for name, (seconds, peak) in small.items():
        print(
            f"{name}: {seconds * 1000:.0f} ms, {peak / 2**20:.1f} MB; ten times the fleet takes"
            f" {large[name][0] / seconds:.1f} times as long and {large[name][1] / peak:.1f} times the memory (limit 12)"
        )


if __name__ == "__main__":
    main()
