"""Real kills, a full disk and a database that goes away: no shown verdict lost, no false OK, no debt forgotten."""

import random
import socket
import socketserver
import threading
import time
from contextlib import suppress

import psutil
import pytest
from postgres import administer, new_database
from sqlalchemy import make_url
from support import faoctl_json, wait_until, write

from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.record import Blocked, Record, database
from faoctl.record.verify import verify
from faoctl.results.entries import KINDS
from faoctl.running.recovery import recover

LONG = """
id: long
family: fault
title: Many steps
subjects: [train]
steps:
  - for_each: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    as: n
    steps:
      - {action: On, do: {command: rig.bypass}, expect: [{id: on-$n, text: On, point: rig.alarm, is: true}]}
      - {action: Off, do: {command: rig.restore}, expect: [{id: off-$n, text: Off, point: rig.alarm, is: false}]}
"""


def recovered(record):
    return recover(record.project, record, operator=Nobody(), display=None, stop=Stop(), tester="")


def assert_shown_is_recorded(desk, lines):
    attempt = desk.ask(Record.attempts)[-1]
    recorded = {
        check: given[-1].result.verdict for check, given in desk.ask(Record.attempt, attempt.id).answers.items()
    }
    shown = dict(line.split()[1:] for line in lines if line.startswith("shown"))
    assert shown
    assert shown.items() <= recorded.items()
    return attempt


def test_after_a_kill_the_attempt_reads_as_interrupted_and_its_debt_blocks(either):
    either.fleet.speed = 5
    with either.held_at("horn") as process:
        process.kill()  # and not waited for: a zombie is dead too
        wait_until(lambda: not either.ask(Record.leases))
        assert_shown_is_recorded(either, process.stdout.readlines())
    status = faoctl_json("status", cwd=either.root)
    assert [(each["state"], each["verdict"]) for each in status["attempts"]] == [("interrupted", "NOK")]
    assert (status["cases"][0]["verdict"], len(status["debts"]), status["leases"]) == ("NOK", 1, [])
    with pytest.raises(Blocked, match="faoctl recover"):
        either.run("bypass")
    either.ask(recovered)
    either.ask(recovered)
    assert either.fleet.commands == ["bypass 0101", "horn 0101", "restore 0101"]
    either.fleet.speed = 0
    assert either.run("bypass").state.verdict == "OK"


def test_kills_at_random_moments(either):
    write(either.root, {"scenarios/long.yaml": LONG})
    chance = random.Random(9)
    for _ in range(4):
        with either.start("long") as process:
            lines = [process.stdout.readline() for _ in range(chance.randint(1, 8))]
            time.sleep(chance.uniform(0, 0.03))
            process.kill()
            lines += process.stdout.readlines()
        attempt = assert_shown_is_recorded(either, lines)
        assert (attempt.state, either.state("long").verdict) in (("interrupted", "INCOMPLETE"), ("finished", "OK"))
        either.ask(recovered)
        assert not either.fleet.bypassed
    assert "interrupted" in {attempt.state for attempt in either.ask(Record.attempts)}
    assert either.ask(verify).problems == []


@pytest.mark.skipif(not hasattr(psutil, "RLIMIT_FSIZE"), reason="needs a limit on another process's files")
def test_a_full_disk_stops_the_run_and_undoes_it(desk):
    with desk.held_at("horn") as process:
        psutil.Process(process.pid).rlimit(psutil.RLIMIT_FSIZE, (1, 1))
        output = []
        threading.Thread(target=lambda: output.extend(process.stdout), daemon=True).start()
    wait_until(lambda: output and output[-1].startswith("ended"))
    assert output == ["shown alarm OK\n", "shown slow OK\n", "ended failed INCOMPLETE\n"]
    assert not desk.fleet.bypassed
    assert assert_shown_is_recorded(desk, output).state == "interrupted"
    assert (len(desk.ask(Record.open_debts)), desk.ask(verify).problems) == (1, [])


@pytest.fixture
def url(desk, monkeypatch):
    monkeypatch.setenv("FAOCTL_RECORD_URL", typed := new_database())
    return make_url(typed)


def drop_connections(url):
    administer(f"SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '{url.database}'")


def test_a_dropped_connection_is_ridden_out(desk, url):
    desk.fleet.at |= dict.fromkeys(("bypass", "horn", "restore"), lambda: drop_connections(url))
    assert desk.run("bypass").state.verdict == "OK"
    assert desk.ask(verify).problems == []


def test_a_database_that_stays_away_stops_the_run_and_undoes_it(desk, url, monkeypatch):
    def go_away():
        administer(f"ALTER DATABASE {url.database} ALLOW_CONNECTIONS false")
        drop_connections(url)

    monkeypatch.setattr(database, "RECONNECT_TIME", 0.1)
    desk.fleet.at["bypass"] = go_away
    report = desk.run("bypass")
    assert (report.verdict, report.outcome.ending) == ("INCOMPLETE", "failed")
    assert desk.fleet.commands == ["bypass 0101", "restore 0101"]
    administer(f"ALTER DATABASE {url.database} ALLOW_CONNECTIONS true")
    assert (desk.state("bypass").verdict, desk.state("bypass").open_debts) == ("INCOMPLETE", 1)


class Cable(socketserver.BaseRequestHandler):
    """Cut once for each of the server's `cuts`, around the commit that follows those bytes."""

    def handle(self):
        self.losing = False
        with socket.create_connection(self.server.target) as far, suppress(OSError):
            threading.Thread(target=self.replies, args=(far,), daemon=True).start()
            delivered = None
            while data := self.request.recv(65536):
                for mark in [mark for mark in self.server.cuts if mark in data]:
                    delivered = self.server.cuts.pop(mark)
                if delivered is not None and b"COMMIT" in data:
                    self.losing = True
                    if not delivered:
                        break
                far.sendall(data)
            far.shutdown(socket.SHUT_RDWR)

    def replies(self, far):
        with suppress(OSError):
            while (data := far.recv(65536)) and not self.losing:
                self.request.sendall(data)
            self.request.shutdown(socket.SHUT_RDWR)


@pytest.mark.parametrize("delivered", [True, False])
def test_a_commit_that_gets_no_reply_is_written_exactly_once(desk, url, monkeypatch, delivered):
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Cable) as cable:
        cable.target = url.host, url.port
        cable.cuts = dict.fromkeys((b'"heading"', b'"undo"', b'"check":"slow"', b'"debt"', b'"ending":"fin'), delivered)
        threading.Thread(target=cable.serve_forever, args=(0.01,), daemon=True).start()
        with monkeypatch.context() as through:
            through.setenv("FAOCTL_RECORD_URL", url.set(port=cable.server_address[1]).render_as_string(False))
            report = desk.run("bypass")
        cable.shutdown()
    kinds = [KINDS[type(each.entry)] for each in desk.ask(Record.attempt, report.id).chain]
    assert [kind for kind in kinds if kind != "event"] == [
        "begin",
        "debt",
        "result",
        "result",
        "result",
        "settled",
        "end",
    ]
    assert (cable.cuts, report.state.verdict, desk.ask(verify).problems) == ({}, "OK", [])
