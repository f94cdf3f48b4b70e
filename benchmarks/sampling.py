"""How tightly a polled link brackets a known delay, and whether a dead link slows a live one."""

from __future__ import annotations

import json
import random
import socket
import statistics
import tempfile
import threading
import time
from contextlib import closing
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from faoctl.drivers import connect
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.runner import run_case
from faoctl.engine.watch import Watcher
from faoctl.spec.project import Project

TRIALS, POLL, ALLOWANCE = 200, 0.05, 0.010
WATCHED = 4.0  # seconds, for each count of samples

FILES = {
    "adapters/rig.yaml": """
adapter: rig
discipline: vehicle
points:
  alarm: {of: train, type: bool, text: Alarm}
  lost: {of: train, type: bool, text: On the dead link}
commands:
  trip: {of: train, text: Trip}
""",
    "scenarios/delay.yaml": """
{id: delay, family: fault, title: Delay, subjects: [train], steps: [{action: Trip, do: {command: rig.trip},
  expect: [{id: alarm, text: Alarm, point: rig.alarm, becomes: true, within: 10 s}]}]}
""",
    "scenarios/both.yaml": """
{id: both, family: fault, title: Both, subjects: [train], steps: [{action: Watch,
  expect: [{id: alarm, text: Alarm, point: rig.alarm, is: true}, {id: lost, text: Lost, point: rig.lost, is: true}]}]}
""",
}


class Peer(BaseHTTPRequestHandler):
    """Its alarm is on from exactly `delay` after the command."""

    protocol_version, wbufsize = "HTTP/1.1", -1
    delay, due = 0.0, float("inf")

    def do_GET(self) -> None:
        body = json.dumps(time.perf_counter() >= Peer.due).encode()
        self.send_response(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def do_POST(self) -> None:
        Peer.due = time.perf_counter() + Peer.delay
        self.do_GET()

    def log_message(self, format: str, *args: object) -> None:
        pass


def project_in(folder: Path, live: int, dead: int) -> Project:
    link = {"driver": "http", "poll": f"{POLL} s", "timeout": "1 s", "commands": True}
    site = {
        "name": "Benchmark",
        "kind": "lab",
        "subjects": {"train": ["T1"]},
        "links": {name: link | {"url": f"http://127.0.0.1:{port}"} for name, port in (("live", live), ("dead", dead))},
        "bind": {
            "rig.alarm": {"link": "live", "get": "/alarm"},
            "rig.trip": {"link": "live", "post": "/trip"},
            "rig.lost": {"link": "dead", "get": "/lost"},
        },
    }
    for name, text in {**FILES, "site.yaml": json.dumps(site)}.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return Project.open(folder)


def intervals(project: Project) -> None:
    case, chance = project.case("delay", {}), random.Random(1)
    held, widths, round_trips = 0, [], []
    for _ in range(TRIALS):
        Peer.delay, Peer.due = chance.uniform(0.02, 0.15), float("inf")
        with connect(project, case.subjects.values()) as connection:
            result = run_case(case, RunContext(connection, Unrecorded())).results["alarm"]
        least, most = result.delay or (float("inf"), float("inf"))
        held += least <= Peer.delay <= most
        widths.append(most - least)
        round_trips += [sample.latest - sample.earliest for sample in result.samples]
    round_trip = statistics.median(round_trips)
    bound, p95 = POLL + 2 * round_trip + ALLOWANCE, statistics.quantiles(widths, n=20)[-1]
    print(f"intervals that hold the true delay: {held}/{TRIALS}")
    print(f"no wider than a poll, two round trips and 10 ms: {sum(width <= bound for width in widths) / TRIALS:.1%}")
    print(f"95th percentile of width / that bound: {p95 / bound:.2f} ({p95 * 1000:.1f} / {bound * 1000:.1f} ms)")


def samples(project: Project, scenario: str) -> int:
    """How many the live link gives while the scenario's points are watched."""
    case = project.case(scenario, {})
    with connect(project, ()) as connection, closing(Watcher(connection).open(case.comparisons())) as watch:
        time.sleep(WATCHED)
        return sum(target.name == "rig.alarm" for frame in list(watch.frames) for target in frame)


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as folder,
        ThreadingHTTPServer(("127.0.0.1", 0), Peer) as live,
        socket.create_server(("127.0.0.1", 0)) as dead,  # takes connections and never answers
    ):
        threading.Thread(target=live.serve_forever, daemon=True).start()
        project = project_in(Path(folder), live.server_port, dead.getsockname()[1])
        intervals(project)
        alone, beside = samples(project, "delay"), samples(project, "both")
        print(f"samples beside a dead link / alone: {beside / alone:.2f} ({beside} / {alone})")
        live.shutdown()


if __name__ == "__main__":
    main()
