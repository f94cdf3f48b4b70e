"""Processor time and peak memory of `faoctl dossier` on a 4-train line, and at ten times the fleet and the results.

    python benchmarks/dossier.py [RESULTS [FORMAT...]]

RESULTS is that of the larger line. The attempts are made up as in large_record.py, over the real scenarios.
"""

from __future__ import annotations

import itertools
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil
from _usage import FAOCTL
from large_record import fill

from faoctl.planning import load_flow, plan
from faoctl.record import open_record
from faoctl.spec.project import Project


def measure(folder: Path, trains: int, results: int, formats: list[str]) -> tuple[float, float]:
    """Seconds and megabytes."""
    subprocess.run([*FAOCTL, "init", folder, "--trains", str(trains)], check=True, capture_output=True)
    project = Project(folder)
    cases = sorted(plan(project, load_flow(project, "joint-commissioning")).cases, key=lambda case: case.key[::-1])
    with open_record(project) as record:
        fill(record, enumerate(itertools.cycle(cases)), results)
    spent, peak = 0.0, 0
    options = [word for name in formats for word in ("--format", name)]
    with psutil.Popen([*FAOCTL, "dossier", *options], cwd=folder, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                spent, peak = sum(process.cpu_times()[:2]), max(peak, process.memory_info().rss)
            time.sleep(0.05)
        if process.returncode:
            raise SystemExit("the dossier was not written")
    return spent, peak / 1e6


def main() -> None:
    results = int(sys.argv[1]) if sys.argv[1:] else 50_000
    with tempfile.TemporaryDirectory() as scratch:
        small = measure(Path(scratch) / "small", 4, results // 10, sys.argv[2:])
        large = measure(Path(scratch) / "large", 40, results, sys.argv[2:])
    print(f"4 trains and {results // 10:,} results; 40 trains and {results:,}")
    for name, before, after in zip(("seconds", "MB"), small, large, strict=True):
        print(f"{name:<10}{before:8.1f}{after:8.1f}{after / before:6.1f} x")


if __name__ == "__main__":
    main()
