"""A depot of trains behind a real HTTP server, whose tests last until they are let go, and a project for it."""

import io
import json
import os
import secrets
import subprocess
import sys
import threading
import time
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import psutil
import pytest
from support import FAOCTL, crashed, faoctl, wait_until, write

from faoctl.cli.main import main
from faoctl.cli.terminal.keyboard import keyboard
from faoctl.record import open_record
from faoctl.spec.project import Project

SECRET = "token-not-for-prefect"

_FILES = {
    "adapters/rig.yaml": """
        adapter: rig
        discipline: vehicle
        points:
          speed: {of: train, type: number, unit: km/h, text: Train speed}
          alarm: {of: train, type: bool, text: Alarm shown}
        commands:
          bypass: {of: train, text: Turn the bypass on, undo: restore}
          restore: {of: train, text: Turn the bypass off}
        """,
    "scenarios/bypass.yaml": """
        id: bypass
        family: fault
        title: The bypass raises an alarm
        duration: 1 min
        subjects: [train]
        steps:
          - action: "Bypass {the} <b>loop</b>"
            do: {command: rig.bypass}
            expect: [{id: alarm, text: "**Alarm** <script>", point: rig.alarm, is: true, within: 300 s}]
          - action: Watch
            expect: [{id: still, text: It stays put, point: rig.speed, at_most: 0 km/h}]
        """,
    "scenarios/listen.yaml": """
        id: listen
        family: fault
        title: The warning is heard
        duration: 10 min
        subjects: [train]
        sections:
          - {id: cab, steps: [{action: Look, expect: [{id: still, text: Still, point: rig.speed, at_most: 0 km/h}]}]}
          - {id: saloon, steps: [{action: Listen, expect: [{id: heard, text: It is audible}]}]}
        """,
    "checklists/own.yaml": """
        checklist: own
        items:
          - {id: 1, scenarios: [bypass], scope: [{every: train}]}
          - {id: 2, scenarios: [listen], scope: [{every: train}]}
        """,
    "flows/own.yaml": "{flow: own, checklist: own, stages: [{items: [1]}, {items: [2], after: [1]}]}",
    "flows/twice.yaml": "{flow: twice, checklist: own, cycles: 2, stages: [{items: [1]}]}",
}
_SITE = """
name: Depot
kind: lab
subjects:
  train: [{id: T1, area: depot}, {id: T2, area: depot}, {id: T3, area: mainline}]
links:
  tcms: {driver: http, url: "http://127.0.0.1:PORT", token_env: TCMS_TOKEN, poll: 100 ms, timeout: 60 s, commands: true}
bind:
  rig.speed: {link: tcms, get: "/{train}/status", pick: /speed}
  rig.alarm: {link: tcms, get: "/{train}/status", pick: /alarm}
  rig.bypass: {link: tcms, post: "/{train}/bypass"}
  rig.restore: {link: tcms, post: "/{train}/restore"}
"""


class Depot:
    def __init__(self, root):
        self.root, self.tester = root, f"tester-{secrets.token_hex(3)}"
        self.slow, self.moving, self.stuck = set(), set(), set()  # no alarm yet; NOK; the undo fails
        self.commands = {"T1": [], "T2": [], "T3": []}
        self.env = {"TCMS_TOKEN": SECRET}
        self._started = []
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _handler(self))
        self._server.handle_error = lambda *_: None  # clients are killed on purpose
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        write(root, _FILES | {"site.yaml": _SITE.replace("PORT", str(self._server.server_port))})

    def bypassed(self, train):
        return self.commands[train][-1:] == ["bypass"]

    def wait_for_bypass(self, *trains):
        wait_until(lambda: all(map(self.bypassed, trains)), timeout=240)

    def wait_for_finished(self, count):
        def reached():
            time.sleep(0.4)  # opening the record costs more than a case does
            return sum(each.state == "finished" for each in self.attempts()) == count

        wait_until(reached, timeout=300)

    def run(self, *args, code=None, **options):
        done = faoctl(*args, "--tester", self.tester, cwd=self.root, env=self.env, **options)
        assert code in (None, done.returncode), done.stdout + done.stderr
        return done

    def here(self, *args, code, typed=""):
        """What the command prints. It runs in this process, which imports Prefect once for all tests."""
        (self.root / "typed").write_text(typed, encoding="utf-8")
        with pytest.MonkeyPatch.context() as patch, (self.root / "typed").open(encoding="utf-8") as keys:
            for name, value in self.env.items():
                patch.setenv(name, value)
            patch.chdir(self.root)
            patch.setattr(sys, "stdin", keys)
            patch.setattr(sys, "stdout", out := io.StringIO())
            keyboard.cache_clear()
            with pytest.raises(SystemExit) as end:
                main([*args, "--tester", self.tester])
            keyboard.cache_clear()
        assert end.value.code == code, out.getvalue()
        return out.getvalue()

    def json(self, *args, code, typed=""):
        return json.loads(self.here(*args, "--json", code=code, typed=typed))

    def start(self, *args, env=None, console=subprocess.PIPE, as_json=True):
        """In a process group of its own, as in a terminal."""
        named = ("--tester", self.tester, *(["--json"] if as_json else [])) if args[0] != "worker" else ()
        self._started.append(
            subprocess.Popen(
                [*FAOCTL, *args, *named],
                cwd=self.root,
                env=os.environ | self.env | (env or {}),
                stdin=subprocess.DEVNULL,
                stdout=console,
                stderr=console,
                encoding="utf-8",
                start_new_session=True,
            )
        )
        return self._started[-1]

    def attempts(self, train=None):
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("FAOCTL_RECORD_URL", self.env.get("FAOCTL_RECORD_URL", ""))
            with open_record(Project(self.root)) as record:
                return [each for each in record.attempts() if train in (None, each.subjects["train"])]

    def close(self):
        for process in self._started:
            if process.poll() is None:
                kill_with_children(process)
            process.communicate()
        self._server.shutdown()
        self._server.server_close()


def _handler(depot):
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            train = self.path.split("/")[1]
            alarm = depot.bypassed(train) and train not in depot.slow
            self._reply(200, {"alarm": alarm, "speed": 9 if train in depot.moving else 0})

        def do_POST(self):
            _, train, command = self.path.split("/")
            refused = command == "restore" and train in depot.stuck
            if not refused:
                depot.commands[train].append(command)
            self._reply(500 if refused else 200, {})

        def _reply(self, status, body):
            content = json.dumps(body).encode()
            self.send_response(status)
            self.send_header("Content-Type", "application/json")
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content)

        def log_message(self, *_):
            pass

    return Handler


def ended(process, code):
    """Its JSON and what it said."""
    out, said = process.communicate(timeout=300)
    assert process.returncode == code and not crashed(out + said), out + said
    return json.loads(out), said


def kill_with_children(process):
    for each in [psutil.Process(process.pid), *psutil.Process(process.pid).children(recursive=True)]:
        with suppress(psutil.NoSuchProcess):
            each.kill()
    process.wait()


def verdicts(report):
    return {case["key"]: (case["verdict"], case["fate"]) for case in report["cases"]}
