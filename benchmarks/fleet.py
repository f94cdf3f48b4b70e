"""Forty trains woken and put to sleep at once against `sim serve`, compared check by check with a serial run.

    python benchmarks/fleet.py [SPEED]

The simulator's speed magnifies every stall of this machine, so on a busy one some checks come out INCONCLUSIVE.
"""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import psutil
from _usage import FAOCTL, Usage, measured

from faoctl.cli.starter import project_files, write_new
from faoctl.record import open_record
from faoctl.record.location import URL_VARIABLE
from faoctl.results.checks import CheckResult
from faoctl.results.wording import finding
from faoctl.spec.project import Project

TRAINS, STATIONS, SPEED = 40, 30, 4
POLL_MS = 200  # a link's default. The served site polls faster, which 16 cases in one process cannot keep up
DEFECT = "sleep-cuts-radio"  # so that the verdicts to compare are not all OK


def campaign(root: Path, *options: str) -> tuple[Usage, dict[tuple[str, str], CheckResult]]:
    used = measured(root, "campaign", "fleet-wake-sleep", "--unattended", "--json", *options)
    with open_record(Project(root)) as record:
        return used, {
            (case["key"], check): answers[-1].result
            for case in json.loads(used.output)["cases"]
            if case["attempt"]
            for check, answers in record.attempt(case["attempt"]).answers.items()
        }


def main(speed: float = SPEED) -> None:
    os.environ.pop(URL_VARIABLE, None)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        serial, served = Path(folder, "serial"), Path(folder, "served")
        write_new(serial, project_files(TRAINS, STATIONS, f"[{DEFECT}]"))
        _, expected = campaign(serial, "--parallel", "1")
        serve = [*FAOCTL, "sim", "serve", "--out", str(served), "--speed", str(speed), "--defect", DEFECT, "--json"]
        with psutil.Popen(serve, cwd=serial, stdout=subprocess.PIPE) as simulator:
            try:
                if not simulator.stdout.readline():
                    sys.exit("the simulator did not start")
                site = served / "site.yaml"
                text = re.sub(r"poll: [\d.]+ m?s", f"poll: {POLL_MS} ms", site.read_text(encoding="utf-8"))
                site.write_text(text, encoding="utf-8")
                used, found = campaign(served)
                serving = sum(simulator.cpu_times()[:2])
            finally:
                simulator.terminate()
    differing = [check for check in expected if check not in found or found[check].verdict != expected[check].verdict]
    noks = sum(result.verdict == "NOK" for result in expected.values())
    print(
        f"{TRAINS} trains against the simulator served at {speed:g} times life: {used.seconds:.0f} s;"
        f" processor: {used.processor:.0f} s, and {serving:.0f} s for the simulator"
    )
    same = f"{len(expected) - len(differing)} of {len(expected)}"
    print(f"verdicts as in a serial run on the simulator in virtual time: {same} ({noks} are NOK)")
    for check in differing:
        instead = f"{found[check].verdict} ({finding(found[check]).en})" if check in found else "no verdict"
        print(f"  {' '.join(check)}: {instead}, not {expected[check].verdict}")


if __name__ == "__main__":
    main(*map(float, sys.argv[1:]))
