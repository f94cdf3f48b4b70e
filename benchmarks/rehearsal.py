"""Whole commands: 10,000 immediate checks against Robot Framework, the library's rehearsal, and the start-up times."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

SCENARIOS, STEPS, CHECKS = 200, 10, 5
ROUNDS = 3
COMMAND = "vehicle.press_wake_button"
POINT = "vehicle.speed"

_KEYWORDS = """\
def send(command):
    pass


def point_is_at_most(point, limit):
    assert 0 <= float(limit.split()[0])
"""


class Taken(NamedTuple):
    wall: float
    cpu: float  # 0 on Windows

    def __str__(self) -> str:
        return f"{self.wall:.2f} s ({self.cpu:.2f} s of CPU)"


def _write_both(project: Path, suite: Path) -> None:
    """The same shape: a file for each scenario, a test for each step, a keyword for its command and for each check."""
    (project / "scenarios").mkdir(parents=True)
    suite.mkdir()
    (suite / "line.py").write_text(_KEYWORDS, encoding="utf-8")
    for number in range(SCENARIOS):
        ours = [f"id: s{number}", "family: timed", f"title: Scenario {number}", "subjects: [train]", "steps:"]
        theirs = ["*** Settings ***", "Library    line.py", "", "*** Test Cases ***"]
        for step in range(STEPS):
            ours += [f"  - action: Step {step}", f"    do: {{command: {COMMAND}}}", "    expect:"]
            theirs += [f"Step {step}", f"    Send    {COMMAND}"]
            for check in range(CHECKS):
                name, limit = f"c{step}-{check}", f"{100 + step * CHECKS + check} km/h"
                ours.append(f"      - {{id: {name}, text: Check {number} {name}, point: {POINT}, at_most: {limit}}}")
                theirs.append(f"    Point Is At Most    {POINT}    {limit}")
        (project / "scenarios" / f"s{number}.yaml").write_text("\n".join(ours), encoding="utf-8")
        (suite / f"s{number}.robot").write_text("\n".join(theirs), encoding="utf-8")


def _time(folder: Path, cache: Path, *args: str) -> Taken:
    # Compiled code is kept for both, as it is in any installation.
    kept = {"PYTHONPYCACHEPREFIX": str(cache.parent / "compiled"), "PYTHONDONTWRITEBYTECODE": ""}
    environment = {**os.environ, **kept, "XDG_CACHE_HOME": str(cache)}
    before, began = os.times(), time.perf_counter()
    subprocess.run([sys.executable, "-m", *args], cwd=folder, env=environment, check=True, stdout=subprocess.DEVNULL)
    wall, after = time.perf_counter() - began, os.times()
    return Taken(wall, after.children_user + after.children_system - before.children_user - before.children_system)


def _best(times: list[Taken]) -> Taken:
    return Taken(*map(min, zip(*times, strict=True)))


def _ratio(ours: Taken, theirs: Taken) -> str:
    return f"{ours.wall / theirs.wall:.2f}" + (f", by CPU {ours.cpu / theirs.cpu:.2f}" if theirs.cpu else "")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        project, suite, empty = scratch / "project", scratch / "suite", scratch / "empty"
        _write_both(project, suite)
        empty.mkdir()
        commands = {
            "10,000 checks": (project, "faoctl", "rehearse", *(f"s{number}" for number in range(SCENARIOS))),
            "list": (empty, "faoctl", "list"),
            "one rehearsal": (empty, "faoctl", "rehearse", "B.1.1"),
        }
        _time(empty, scratch / "warm-up", "faoctl", "rehearse", "B.1.1")
        _time(suite, scratch / "warm-up", "robot", "s0.robot")
        robot: list[Taken] = []
        times: dict[str, tuple[list[Taken], list[Taken]]] = {label: ([], []) for label in commands}
        for turn in range(ROUNDS):
            robot.append(_time(suite, scratch / "warm-up", "robot", "."))
            for index, (label, (folder, *args)) in enumerate(commands.items()):
                for first_or_repeat in times[label]:
                    first_or_repeat.append(_time(folder, scratch / f"cache-{turn}-{index}", *args))
        library = _time(empty, scratch / "cache-library", "faoctl", "rehearse")
    theirs = _best(robot)
    first, repeat = map(_best, times.pop("10,000 checks"))
    print(f"Robot Framework: {theirs}; best of {ROUNDS}, as are the next four lines")
    print(f"10,000 checks, first run: {first}; ratio {_ratio(first, theirs)} (limit 1.0)")
    print(f"10,000 checks, repeat: {repeat}; ratio {_ratio(repeat, theirs)} (limit 0.5)")
    for label, (firsts, repeats) in times.items():
        print(f"{label}: first run {_best(firsts)}, repeat {_best(repeats)} (limit 1 s)")
    print(f"the whole library: {library} (limit 60 s)")


if __name__ == "__main__":
    main()
