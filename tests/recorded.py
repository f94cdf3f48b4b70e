"""What the tests of recorded runs share: a project, a train behind a real HTTP port, and both kinds of database."""

import json
import subprocess
import sys
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from postgres import new_database
from rig import Person
from support import write

from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.record import open_record
from faoctl.running.attempts import Order, run_attempt
from faoctl.spec.project import Project

FILES = {
    "adapters/rig.yaml": """
        adapter: rig
        discipline: vehicle
        points:
          alarm: {of: train, type: bool, text: Alarm shown}
          speed: {of: train, type: number, unit: km/h, text: Speed}
          software: {of: train, type: text, text: Software version}
        commands:
          bypass: {of: train, text: Turn the bypass on, undo: restore}
          restore: {of: train, text: Turn the bypass off}
          horn: {of: train, text: Sound the horn}
        params:
          rig_speed: {default: 3 km/h}
    """,
    "scenarios/bypass.yaml": """
        id: bypass
        family: fault
        title: {en: Bypass raises an alarm, zh: 旁路报警}
        subjects: [train]
        steps:
          - action: Bypass the loop
            do: {command: rig.bypass}
            expect:
              - {id: alarm, text: The alarm shows, point: rig.alarm, is: true}
              - {id: slow, text: The train is slow, point: rig.speed, at_most: $rig_speed}
          - action: Sound the horn
            do: {command: rig.horn}
            expect:
              - {id: still, text: The alarm stays, point: rig.alarm, is: true}
    """,
    "scenarios/walk.yaml": """
        id: walk
        family: fault
        title: Walk through the train
        subjects: [train]
        sections:
          - id: cab
            title: Cab
            steps:
              - {action: Look, expect: [{id: lamp, text: Lamp lit, discipline: vehicle}]}
              - {action: Listen, expect: [{id: buzzer, text: Buzzer heard, discipline: vehicle}]}
          - id: saloon
            title: Saloon
            requires: [{text: The saloon is empty}]
            steps:
              - {action: Read, expect: [{id: sign, text: Sign shown, discipline: telecom}]}
    """,
    "scenarios/switch-over.yaml": """
        id: switch-over
        family: fault
        title: Switch the control centre over
        exclusive: true
        steps:
          - {action: Look, expect: [{id: seen, text: It has switched}]}
    """,
    "checklists/own.yaml": """
        checklist: own
        title: Our list
        document_kinds: {certificate: Safety certificate}
        items:
          - {id: 1, title: Bypass, scenarios: [bypass], scope: [{every: train}]}
          - {id: 2, title: Walk, scenarios: [walk]}
          - {id: 3, title: Safety case, documents: [certificate]}
    """,
}
SITE = """\
name: Line 5
kind: {kind}
subjects:
  train: [{trains}]
links:
  tcms: {{driver: http, url: "http://127.0.0.1:{port}/{{train.id}}", poll: {poll}, timeout: 120 s, commands: true}}
bind:
  rig.alarm: {{link: tcms, get: /status, pick: /alarm}}
  rig.speed: {{link: tcms, get: /status, pick: /speed}}
  rig.software: {{link: tcms, get: /status, pick: /software}}
  rig.bypass: {{link: tcms, post: /bypass}}
  rig.restore: {{link: tcms, post: /restore}}
  rig.horn: {{link: tcms, post: /horn}}
{more}
"""


class Fleet(ThreadingHTTPServer):
    """`at[command]` is called before that command is answered."""

    request_queue_size = 128

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.bypassed, self.commands, self.at, self.refused = set(), [], {}, set()
        self.speed, self.software, self.calls_itself = 0, "1.10", "train"

    def handle_error(self, request, client_address):
        pass  # a client that was killed


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        fleet, train = self.server, self.path.split("/")[1]
        self._reply(200, {"alarm": train in fleet.bypassed, "speed": fleet.speed, "software": fleet.software})

    def do_POST(self):
        fleet, (_, train, command) = self.server, self.path.split("/")
        fleet.commands.append(f"{command} {train}")
        if command in fleet.refused:
            return self._reply(500, {})
        {"bypass": fleet.bypassed.add, "restore": fleet.bypassed.discard}.get(command, id)(train)
        fleet.at.pop(command, lambda: None)()
        return self._reply(200, {})

    def _reply(self, status, data):
        body = json.dumps(data).encode()
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def version_string(self):
        return self.server.calls_itself

    def log_message(self, *_):
        pass


class Desk:
    """A project folder. Every call opens it anew, as a command would."""

    def __init__(self, root, fleet):
        self.root, self.fleet = write(root, FILES), fleet
        self.site()

    def site(self, kind="lab", more="", trains="0101, 0102", poll="10 ms"):
        text = SITE.format(kind=kind, port=self.fleet.server_port, more=more, trains=trains, poll=poll)
        write(self.root, {"site.yaml": text})

    def record(self):
        return open_record(Project(self.root))

    def run(self, scenario, *replies, train="0101", stop=None, **order):
        subjects = {} if scenario == "switch-over" else {"train": train}
        person = Person(*replies) if replies else Nobody()
        with self.record() as record:
            order = Order(scenario, subjects, **{"tester": "tester-1", **order})
            return run_attempt(record.project, record, order, operator=person, display=None, stop=stop or Stop())

    def ask(self, question, *args, **options):
        with self.record() as record:
            return question(record, *args, **options)

    def state(self, scenario, train="0101"):
        with self.record() as record:
            listed = [s for s in record.case_states(scenario=scenario) if s.subjects == {"train": train}]
            alone = record.case_state(scenario, {"train": train})
        assert listed == ([alone] if alone else [])
        return alone

    def start(self, scenario="bypass", train="0101"):
        """A run in a process of its own, which prints each verdict as it is shown."""
        command = [sys.executable, Path(__file__).parent / "running" / "one_run.py", self.root, scenario, train]
        return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8")

    @contextmanager
    def held_at(self, command):
        """A process whose run waits for the reply to this command."""
        reached, go_on = threading.Event(), threading.Event()
        self.fleet.at[command] = lambda: (reached.set(), go_on.wait(300))
        with self.start() as process:
            try:
                assert reached.wait(120)
                yield process
            finally:
                go_on.set()
                process.wait(120)


@pytest.fixture
def fleet():
    with Fleet() as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def desk(tmp_path, fleet, monkeypatch):
    monkeypatch.delenv("FAOCTL_RECORD_URL", raising=False)
    return Desk(tmp_path / "project", fleet)


@pytest.fixture(params=["sqlite", "postgresql"])
def either(request, desk, monkeypatch):
    """The desk, once on each database."""
    if request.param == "postgresql":
        monkeypatch.setenv("FAOCTL_RECORD_URL", new_database())
    return desk
