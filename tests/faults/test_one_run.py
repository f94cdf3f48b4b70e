"""`faoctl run` on the smallest project, against a train behind a real HTTP port, to every end that a run can have."""

import json
import os
import signal
import subprocess
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import psutil
import pytest
from support import FAOCTL, crashed, faoctl, faoctl_json, wait_until, write

ADAPTER = """
adapter: rig
discipline: vehicle
points:
  speed: {of: train, type: number, unit: km/h, text: Train speed}
  door_alarm: {of: train, type: bool, text: Door alarm shown}
commands:
  bypass_doors: {of: train, text: Turn the door bypass on, undo: restore_doors}
  restore_doors: {of: train, text: Turn the door bypass off}
"""
SCENARIO = """
id: door-bypass
family: fault
title: Door bypass raises an alarm
subjects: [train]
requires:
  - {point: rig.speed, at_most: 0 km/h}
steps:
  - action: Bypass the door loop
    do: {command: rig.bypass_doors}
    expect:
      - {id: alarm, text: The alarm appears, point: rig.door_alarm, becomes: true, within: 2 s}
      - {id: still, text: The train stays put, point: rig.speed, at_most: 0 km/h, for: 3 s}
      - {id: heard, text: The warning is audible in the saloon}
"""
SITE = """
name: Line 5
kind: lab
subjects:
  train: [{id: 0X001, host: 127.0.0.1}]
links:
  tcms: {driver: http, url: "http://{train.host}:8080", poll: 100 ms, timeout: 1 s, commands: true}
bind:
  rig.speed: {link: tcms, get: /status, pick: /speed}
  rig.door_alarm: {link: tcms, get: /status, pick: /alarm}
  rig.bypass_doors: {link: tcms, post: /bypass}
  rig.restore_doors: {link: tcms, post: /restore}
params: {}
"""
RUN = ("run", "door-bypass", "--on", "train=0X001", "--tester", "tester-1")
PAID = ["/bypass", "/restore"]
posix = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")


class Train(ThreadingHTTPServer):
    def __init__(self, root, env):
        super().__init__(("127.0.0.1", 0), Handler)
        self.root, self.env = root, env
        self.commands, self.unanswered, self.creeps = [], "", False
        write(root, {"adapters/rig.yaml": ADAPTER, "scenarios/fault/door-bypass.yaml": SCENARIO, "site.yaml": SITE})
        self.edit("site.yaml", "8080", str(self.server_port))
        self.edit("site.yaml", "timeout: 1 s", "timeout: 60 s, max_gap: 60 s")  # for a loaded machine

    def edit(self, name, old, new):
        write(self.root, {name: (self.root / name).read_text(encoding="utf-8").replace(old, new)})

    def json(self, *args, code=0, typed=""):
        return faoctl_json(*args, cwd=self.root, env=self.env, code=code, typed=typed)

    @contextmanager
    def asking(self):
        """A run that has shown its first OK, and waits for the tester's answer with the bypass on."""
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        options = {"cwd": self.root, "env": os.environ | self.env, "encoding": "utf-8", "start_new_session": True}
        with subprocess.Popen([*FAOCTL, *RUN, "--json"], **pipes, **options) as process:
            try:
                assert any("OK" in line and "The alarm appears" in line for line in process.stderr)
                yield process
            finally:
                process.kill()

    def handle_error(self, request, client_address):
        pass  # a client that was killed


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        bypassed = self.server.commands[-1:] == ["/bypass"]
        self.reply({"alarm": bypassed, "speed": 2 * (bypassed and self.server.creeps)})

    def do_POST(self):
        self.server.commands.append(self.path)
        if self.path != self.server.unanswered:
            self.reply({})

    def reply(self, document):
        self.send_response(200)
        self.send_header("Content-Length", str(len(body := json.dumps(document).encode())))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def train(tmp_path, prefect):
    with Train(tmp_path, prefect.env) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def checks(report):
    return {check["id"]: check["verdict"] for check in report["checks"]}


def test_a_nok_and_then_a_passing_retest(train):
    train.creeps = True
    report = train.json(*RUN, "--unattended", code=1)
    assert (report["verdict"], checks(report)) == ("NOK", {"alarm": "OK", "still": "NOK", "heard": "NOT_RUN"})
    assert {check["id"]: check["observed"] for check in report["checks"]} == {"alarm": True, "still": 2, "heard": None}
    train.creeps = False
    report = train.json(*RUN, typed="y\n\n")
    assert (report["verdict"], report["case_verdict"], report["subjects"]) == ("OK", "OK", {"train": "0X001"})
    assert list(checks(report).values()) == ["OK"] * 3 and train.commands == PAID * 2


@posix
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_a_signal_stops_the_run_and_undoes_it(train, name):
    with train.asking() as process:
        os.killpg(process.pid, getattr(signal, name))  # to the group, as a terminal sends Ctrl-C
        report = json.load(process.stdout)
        assert process.wait() == 3 and not crashed(process.stderr.read())
    assert (report["verdict"], report["reason"], report["open_debts"]) == ("INCOMPLETE", f"stopped by {name}", [])
    assert (checks(report)["alarm"], checks(report)["heard"], train.commands) == ("OK", "NOT_RUN", PAID)


def test_kill_9_keeps_what_was_shown_and_blocks_the_train_until_it_is_recovered(train):
    with train.asking():
        pass
    status = train.json("status")
    ((attempt,), (case,)) = status["attempts"], status["cases"]
    assert (attempt["state"], case["verdict"], len(status["debts"])) == ("interrupted", "INCOMPLETE", 1)
    assert attempt["counts"]["OK"] >= 1
    assert "faoctl recover" in train.json(*RUN, code=3)["reason"] and train.commands == ["/bypass"]
    recovery = train.json("recover")
    assert (len(recovery["settled"]), recovery["still_open"], train.commands) == (1, [], PAID)


def test_a_run_outlives_its_prefect_server(train):
    train.env = {}
    with train.asking() as process:
        (server,) = psutil.Process(process.pid).children()
        server.kill()
        wait_until(lambda: server.status() == psutil.STATUS_ZOMBIE if os.name == "posix" else not server.is_running())
        out, said = process.communicate("y\n\n", timeout=300)
    assert process.returncode == 0 and not crashed(said)
    assert (json.loads(out)["case_verdict"], train.commands) == ("OK", PAID)


def test_a_command_whose_reply_is_lost_is_sent_once_proves_nothing_and_is_undone(train):
    train.unanswered = "/bypass"
    report = train.json(*RUN, code=3, typed="y\n\n")
    assert set(checks(report).values()) == {"INCONCLUSIVE"} and "may have been carried out" in report["reason"]
    assert (report["open_debts"], train.commands) == ([], PAID)


def test_a_live_site_needs_a_name_a_permit_and_consent_to_a_hazard(train):
    train.edit("site.yaml", "kind: lab", "kind: live")
    train.edit("adapters/rig.yaml", "undo: restore_doors", "undo: restore_doors, hazard: true")
    for lacking, args in (("--permit", RUN), ("--tester", (*RUN[:4], "--unattended", "--permit", "P-1"))):
        refused = faoctl(*args, cwd=train.root)
        assert refused.returncode == 2 and lacking in refused.stderr
    permitted = (*RUN, "--permit", "P-1")
    assert "needs a person" in train.json(*permitted, "--unattended", code=3)["reason"]
    assert "not confirmed" in train.json(*permitted, code=3, typed="n\n")["reason"]
    assert train.commands == []
    train.edit("scenarios/fault/door-bypass.yaml", ", for: 3 s", "")
    assert (train.json(*permitted, typed="y\ny\n\n")["verdict"], train.commands) == ("OK", PAID)


def test_a_site_without_links_is_answered_on_standard_input(train):
    write(train.root, {"site.yaml": SITE.partition("links:")[0]})
    report = train.json(*RUN, typed="0\ny\ny\ny\ny\ny\n\n")  # standing; bypassed; the three checks; restored; finish
    assert {(check["verdict"], check["source"], check["by"]) for check in report["checks"]} == {
        ("OK", "person", "tester-1")
    }
    assert (len(report["checks"]), report["open_debts"], train.commands) == (3, [], [])
    report = train.json(*RUN, typed="0\ny\ny\n0\ny\ny\n\n", code=3)  # one speed does not show that it lasted
    assert [check["verdict"] for check in report["checks"]] == ["OK", "INCONCLUSIVE", "OK"]
    assert (report["checks"][1]["observed"], report["open_debts"]) == (0, [])


@posix
@pytest.mark.parametrize("name", ["SIGINT", "SIGHUP", "SIGKILL"])
def test_a_nok_is_kept_when_the_run_ends_while_its_reason_is_asked(train, name):
    with train.asking() as process:
        process.stdin.write("n\n"), process.stdin.flush()
        said = ""
        while "what did you see" not in said:
            said += (letter := process.stderr.read(1))
            assert letter, said
        process.send_signal(getattr(signal, name))
        process.wait()
    assert [case["noks"] for case in train.json("status")["cases"]] == [["heard"]]


@posix
@pytest.mark.parametrize("command", ["run", "recover"])
def test_a_paused_console_holds_up_neither_a_run_nor_an_undo(train, command):
    import pty
    import termios

    if command == "recover":
        train.edit(
            "adapters/rig.yaml",
            "commands:",
            "commands:\n  cut: {of: train, text: Cut, undo: mend}\n  mend: {of: train, text: Mend}",
        )
        train.edit(
            "site.yaml", "bind:", "bind:\n  rig.cut: {link: tcms, post: /cut}\n  rig.mend: {link: tcms, post: /mend}"
        )
        train.edit("scenarios/fault/door-bypass.yaml", "steps:", "setup: [{command: rig.cut}]\nsteps:")
        with train.asking():
            pass
    args, sent = ([*RUN, "--unattended"], PAID) if command == "run" else (["recover"], ["/cut", *PAID, "/mend"])
    ours, theirs = pty.openpty()
    termios.tcflow(theirs, termios.TCOOFF)
    options = {"cwd": train.root, "env": os.environ | train.env, "stdout": theirs, "stderr": theirs}
    with subprocess.Popen([*FAOCTL, *args], **options) as process:
        try:
            wait_until(lambda: train.commands == sent, 100)
            termios.tcflow(theirs, termios.TCOON)
            assert process.wait() == (3 if command == "run" else 0)
            assert b"undone: Turn the door bypass off" in os.read(ours, 4096)
        finally:
            process.kill()
            os.close(ours), os.close(theirs)
