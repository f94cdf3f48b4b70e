"""A holder that stops answering, as on a laptop that sleeps, and wakes when its train is another's."""

import os
import signal

import pytest
from postgres import administer, new_database
from sqlalchemy import make_url
from support import wait_until, write

from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.record import Blocked, Record, database, leases
from faoctl.record.leases import Hold
from faoctl.record.verify import verify
from faoctl.running.recovery import recover

WAIT = """
id: wait
family: fault
title: The train moves off
subjects: [train]
steps:
  - action: Bypass the loop
    do: {command: rig.bypass}
    expect: [{id: moves, text: It moves, point: rig.speed, at_least: 1 km/h, within: 300 s}]
"""


def recovered(record):
    return recover(record.project, record, operator=Nobody(), display=None, stop=Stop(), tester="tester-3")


def freeze(desk, process):
    """Between two of its writes: a lock on a SQLite file has no other machine to stand for."""
    with desk.record() as record, record.database.writing():
        process.send_signal(signal.SIGSTOP)
        os.waitpid(process.pid, os.WUNTRACED)


@pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")
def test_it_takes_no_credit_for_the_next_run_and_keeps_its_hands_off(either, monkeypatch):
    def wake():
        either.fleet.speed = 2  # which is what the sleeper was waiting for
        sleeper.send_signal(signal.SIGCONT)
        said.append(sleeper.communicate(timeout=100)[0])

    write(either.root, {"scenarios/wait.yaml": WAIT})
    monkeypatch.setenv("LEASE_TIME", "1.5")
    said = []
    with either.start("wait") as sleeper:
        try:
            wait_until(lambda: either.fleet.bypassed, timeout=240)
            freeze(either, sleeper)
            wait_until(lambda: not either.ask(Record.leases))
            with pytest.raises(Blocked, match="unpaid debt"):
                either.run("bypass")
            assert len(either.ask(recovered).settled) == 1
            either.fleet.at["horn"] = wake
            report = either.run("bypass")
        finally:
            sleeper.kill()
    assert either.fleet.commands == ["bypass 0101", "restore 0101", "bypass 0101", "horn 0101", "restore 0101"]
    assert report.verdict == "OK"
    assert "OK" not in said[0] and said[0].endswith("ended failed INCOMPLETE\n")
    # Its own command might have come late, after the recovery.
    assert [debt.scenario for debt in either.ask(Record.open_debts)] == ["wait"]
    assert either.ask(verify).problems == []


def test_a_run_that_cannot_renew_its_lease_undoes_itself(desk, monkeypatch):
    def go_away():
        administer(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        administer(f"SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '{name}'")

    monkeypatch.setenv("FAOCTL_RECORD_URL", url := new_database())
    monkeypatch.setattr(database, "RECONNECT_TIME", 0.1)
    monkeypatch.setattr(leases, "LEASE_TIME", 0.6)
    write(desk.root, {"scenarios/wait.yaml": WAIT})
    name, stop = make_url(url).database, Stop()
    desk.fleet.at["bypass"] = go_away
    assert desk.run("wait", stop=stop).verdict == "INCOMPLETE"
    assert (stop.requests, desk.fleet.commands) == (1, ["bypass 0101", "restore 0101"])
    assert "cannot be renewed" in stop.reason.en


def test_a_campaigns_own_lease_waits_for_no_line_wide_test(desk):
    with (
        desk.record() as record,
        Hold(record.database, {"line"}, "", "test"),
        Hold(record.database, (), "", "campaign"),
    ):
        assert len(record.leases()) == 2
