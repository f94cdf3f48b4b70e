"""Forty trains woken and put to sleep at once against `sim serve`, compared check by check with a serial run."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from faoctl.cli.starter import project_files, write_new
from faoctl.record import open_record
from faoctl.record.location import URL_VARIABLE
from faoctl.spec.project import Project

TRAINS, STATIONS, SPEED = 40, 30, 10
DEFECT = "sleep-cuts-radio"  # so that the verdicts to compare are not all OK
FAOCTL = [sys.executable, "-m", "faoctl"]


def campaign(root: Path, *options: str) -> tuple[float, dict[tuple[str, str], str]]:
    """Its seconds, and the verdict of every check."""
    command = [*FAOCTL, "campaign", "fleet-wake-sleep", "--unattended", "--json", *options]
    done = subprocess.run(command, cwd=root, capture_output=True, check=False)
    if b'"cases"' not in done.stdout:
        sys.exit(f"the campaign ended with {done.returncode}:\n{done.stderr[-3000:].decode(errors='replace')}")
    report = json.loads(done.stdout)
    with open_record(Project(root)) as record:
        return report["elapsed_s"], {
            (case["key"], check): answers[-1].result.verdict
            for case in report["cases"]
            if case["attempt"]
            for check, answers in record.attempt(case["attempt"]).answers.items()
        }


def main() -> None:
    os.environ.pop(URL_VARIABLE, None)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        serial, served = Path(folder, "serial"), Path(folder, "served")
        write_new(serial, project_files(TRAINS, STATIONS, f"[{DEFECT}]"))
        _, expected = campaign(serial, "--parallel", "1")
        serve = [*FAOCTL, "sim", "serve", "--out", str(served), "--speed", str(SPEED), "--defect", DEFECT, "--json"]
        with subprocess.Popen(serve, cwd=serial, stdout=subprocess.PIPE) as simulator:
            try:
                simulator.stdout.readline()
                seconds, found = campaign(served)
            finally:
                simulator.terminate()
    same = sum(found.get(check) == verdict for check, verdict in expected.items())
    noks = list(expected.values()).count("NOK")
    print(f"{TRAINS} trains against the simulator served at {SPEED} times life: {seconds:.0f} s")
    print(f"verdicts as in a serial run on the simulator in virtual time: {same} of {len(expected)} ({noks} are NOK)")
    for check, verdict in expected.items():
        if found.get(check) != verdict:
            print(f"  {' '.join(check)}: {found.get(check)}, not {verdict}")


if __name__ == "__main__":
    main()
