"""Kills a campaign at seeded random moments, resumes it each time, and holds the record against what the trains saw.

python benchmarks/kills.py [KILLS [TRAINS]]
"""

from __future__ import annotations

import json
import os
import random
import re
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from pathlib import Path

from faoctl.cli.starter import write_new
from faoctl.orchestration.server import Server
from faoctl.record import Record, open_record
from faoctl.record.location import URL_VARIABLE
from faoctl.record.verify import verify
from faoctl.results.debts import Debt
from faoctl.results.wording import case_name
from faoctl.spec.project import Project

CAMPAIGN = [sys.executable, "-m", "faoctl", "campaign", "own", "--unattended", "--parallel", "4", "--lang", "en"]
DEFECTIVE = "T2"  # it creeps while its brake is isolated
_MOST_REQUESTS = 70  # that the trains answer before a kill; a case makes about ten

_ADAPTER = """
adapter: rig
discipline: vehicle
points:
  speed: {of: train, type: number, unit: km/h, text: Speed}
  doors: {of: train, type: bool, text: Doors bypassed}
  brake: {of: train, type: bool, text: Brake isolated}
commands:
  doors_on: {of: train, text: Bypass the doors, undo: doors_off}
  doors_off: {of: train, text: Restore the doors}
  brake_on: {of: train, text: Isolate the brake, undo: brake_off}
  brake_off: {of: train, text: Restore the brake}
"""
_SCENARIO = """
id: NAME
family: fault
title: Bypass and isolate
subjects: [train]
sections:
  - id: doors
    steps:
      - {action: Bypass, do: {command: rig.doors_on}, expect: [{id: shown, text: Shown, point: rig.doors, is: true}]}
  - id: both
    steps:
      - {action: Bypass, do: {command: rig.doors_on}}
      - action: Isolate
        do: {command: rig.brake_on}
        expect:
          - {id: still, text: Still, point: rig.speed, at_most: 0 km/h}
          - {id: isolated, text: Isolated, point: rig.brake, is: true}
"""
_CHECKLIST = """
checklist: own
items:
  - {id: 1, scenarios: [first], scope: [{every: train}]}
  - {id: 2, scenarios: [second], scope: [{every: train}]}
"""


class Trains(ThreadingHTTPServer):
    """They keep what was switched on, whatever becomes of the client."""

    request_queue_size = 128

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.applied: set[tuple[str, str]] = set()
        self.commands: Counter[tuple[str, str]] = Counter()
        self.doubled: list[str] = []
        self.requests = 0
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def handle_error(self, request: object, client_address: object) -> None:
        pass  # a client that was killed


class _Handler(BaseHTTPRequestHandler):
    server: Trains

    def do_GET(self) -> None:
        train = self.path.split("/")[1]
        state = {part: (train, part) in self.server.applied for part in ("doors", "brake")}
        self._reply({**state, "speed": 4 * (train == DEFECTIVE and state["brake"])})

    def do_POST(self) -> None:
        _, train, part, position = self.path.split("/")
        if position == "on":
            self.server.commands[train, part] += 1
            self.server.doubled += [self.path] * ((train, part) in self.server.applied)
            self.server.applied.add((train, part))
        else:
            self.server.applied.discard((train, part))
        self._reply({})

    def _reply(self, document: object) -> None:
        self.server.requests += 1
        time.sleep(0.005)  # so that some kills fall between a command and its reply
        self.send_response(200)
        self.send_header("Content-Length", str(len(body := json.dumps(document).encode())))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: object) -> None:
        pass


def write_project(root: Path, size: int, port: int) -> None:
    bind = {f"rig.{point}": {"link": "tcms", "get": "/", "pick": f"/{point}"} for point in ("speed", "doors", "brake")}
    for name in ("doors_on", "doors_off", "brake_on", "brake_off"):
        bind[f"rig.{name}"] = {"link": "tcms", "post": "/" + name.replace("_", "/")}
    link = {"driver": "http", "url": f"http://127.0.0.1:{port}/{{train}}", "timeout": "60 s", "commands": True}
    site = {"name": "Depot", "kind": "lab", "subjects": {"train": [f"T{n + 1}" for n in range(size)]}}
    files = {f"scenarios/{name}.yaml": _SCENARIO.replace("NAME", name) for name in ("first", "second")}
    files["site.yaml"] = json.dumps({**site, "links": {"tcms": link}, "bind": bind})
    files["flows/own.yaml"] = "{flow: own, checklist: own, stages: [{items: [1]}, {items: [2], after: [1]}]}"
    write_new(root, files | {"adapters/rig.yaml": _ADAPTER, "checklists/own.yaml": _CHECKLIST})


def killed(root: Path, trains: Trains, chance: random.Random | None) -> bool:
    """Give the command, and say whether it was killed before it ended. Its output is added to the file `shown`."""
    requests, deadline = float("inf"), float("inf")
    if chance and chance.random() < 0.1:  # while it starts
        deadline = time.monotonic() + chance.uniform(0, 3)
    elif chance:
        requests = trains.requests + chance.randint(1, _MOST_REQUESTS)
    with (
        (root / "shown").open("ab") as shown,
        subprocess.Popen(CAMPAIGN, cwd=root, stdin=subprocess.DEVNULL, stdout=shown, stderr=shown) as process,
    ):
        while process.poll() is None and trains.requests < requests and time.monotonic() < deadline:
            time.sleep(0.002)
        time.sleep(chance.uniform(0, 0.03) if chance else 0)
        alive = process.poll() is None
        process.kill()
    return alive


def shown_verdicts(root: Path) -> set[tuple[str, str, str]]:
    """The verdict, the case, and the check unless it is the case's own."""
    shown = (root / "shown").read_text(encoding="utf-8")
    cases = re.findall(r"^\[ *\d+/\d+\] (\w+) +(\w+ train=\w+)()", shown, re.MULTILINE)
    return {*cases, *re.findall(r"^  (\w+) (\w+ train=\w+), (\w+):", shown, re.MULTILINE)}


def faults(record: Record, trains: Trains) -> Iterator[str]:
    """What must hold at any moment."""
    recorded, finished, debts = set(), set(), Counter[tuple[str, str]]()
    for attempt in record.attempts():
        name, detail = case_name(attempt.scenario, attempt.subjects), record.attempt(attempt.id)
        if name in finished:
            yield f"repeated after it had finished: {name}"
        if attempt.state != "interrupted":
            finished.add(name)
            recorded.add((attempt.verdict.value, name, ""))
        recorded |= {(given[-1].result.verdict.value, name, check) for check, given in detail.answers.items()}
        causes = (debt.cause.name for debt in detail.entries(Debt))
        debts.update((attempt.subjects["train"], _part(cause)) for cause in causes)
    yield from (f"shown, and not in the record: {lost}" for lost in shown_verdicts(record.project.root) - recorded)
    passed = Counter(state.subjects["train"] for state in record.case_states() if state.verdict == "OK")
    for train, cases in passed.items():
        if train == DEFECTIVE or trains.commands[train, "brake"] < cases or trains.commands[train, "doors"] < 2 * cases:
            yield f"a false OK on {train}"
    owed = {(debt.subjects["train"], _part(debt.debt.undo.name)) for debt in record.open_debts()}
    yield from (f"applied, and no debt is open: {each}" for each in trains.applied - owed)
    yield from (f"sent more often than it was owed for: {each}" for each in trains.commands - debts)
    yield from (f"sent while it was still applied: {path}" for path in trains.doubled)
    yield from (problem.en for problem in verify(record).problems)


def _part(command: str) -> str:
    return command.removeprefix("rig.").partition("_")[0]


def one_campaign(root: Path, size: int, kills: int, chance: random.Random, seen: Counter[str]) -> None:
    """To its end, killed until `seen` has that many kills."""
    with Trains() as trains:
        write_project(root, size, trains.server_port)
        again = True
        while again:
            again = killed(root, trains, chance if seen["kills"] < kills else None)
            seen.update({"kills": again, "kills that left something applied": again and bool(trains.applied)})
            with open_record(Project(root), create=False) as record:
                found = list(faults(record, trains))
                ends = Counter(state.verdict.value for state in record.case_states())
                interrupted, debts = len(record.attempts(unfinished=True)), record.open_debts()
            if not again and (ends != {"OK": 2 * size - 2, "NOK": 1} or trains.applied or debts):
                found.append(f"it ended with {dict(ends)}, {len(debts)} debts and {trains.applied} applied")
            if found:
                sys.exit(
                    "\n".join([(root / "shown").read_text("utf-8")[-3000:], f"after kill {seen['kills']}:", *found])
                )
        trains.shutdown()
    seen.update({"campaigns": 1, "attempts interrupted": interrupted, "verdicts shown": len(shown_verdicts(root))})


def main(kills: int = 100, size: int = 40) -> None:
    os.environ.pop(URL_VARIABLE, None)
    chance, seen, began = random.Random(8), Counter[str](), time.perf_counter()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, ExitStack() as stack:
        if not os.environ.get("PREFECT_API_URL"):
            server = Server(Path(folder))
            stack.callback(server.stop)
            server.wait()
            os.environ.update(PREFECT_API_URL=server.address.url, PREFECT_API_AUTH_STRING=server.address.auth)
            stack.callback(lambda: [os.environ.pop(f"PREFECT_API_{name}") for name in ("URL", "AUTH_STRING")])
        for number in count():
            if seen["kills"] == kills:
                break
            one_campaign(Path(folder, str(number)), size, kills, chance, seen)
    print(", ".join(f"{name}: {n}" for name, n in seen.items()), f"({time.perf_counter() - began:.0f} s)")
    print("no shown verdict lost, no false OK, no debt forgotten, no finished case repeated, verify clean")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
