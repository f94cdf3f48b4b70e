"""Who may start, and what blocks them."""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress

import pytest
from rig import Person
from support import faoctl, faoctl_json, wait_until, write

from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.record import Blocked, Record, leases, tables
from faoctl.record.leases import Hold
from faoctl.record.processes import identify
from faoctl.running.attempts import Order, check_order
from faoctl.running.recovery import clear_debts, recover


def recovered(record, operator=None):
    return recover(record.project, record, operator=operator or Nobody(), display=None, stop=Stop(), tester="tester-3")


def move_elsewhere(record, seconds_left):
    """Make the lease look as if its holder were on another machine."""
    with record.database.writing() as turn:
        holder = json.loads(turn.connection.execute(tables.leases.select()).one().holder)
        holder["process"][:2] = "depot-laptop", "another"
        expires = record.database.now(turn.connection) + seconds_left
        turn.connection.execute(tables.leases.update(), {"holder": json.dumps(holder), "expires": expires})


@pytest.mark.parametrize(
    ("order", "why"),
    [
        (Order("bypass", {"train": "0101"}, "tester-1"), "permit"),
        (Order("bypass", {"train": "0101"}, " ", "P-1"), "named tester"),
        (Order("bypas", {"train": "0101"}, "tester-1", "P-1"), "did you mean"),
        (Order("bypass", {"train": "101"}, "tester-1", "P-1"), "unknown train"),
        (Order("walk", {"train": "0101"}, "tester-1", "P-1", ["roof"]), "unknown section"),
    ],
)
def test_a_bad_order_is_refused_before_anything_starts(desk, order, why):
    desk.site("live")
    with desk.record() as record, pytest.raises(InputError, match=why):
        check_order(record.project, record, order)


def test_a_live_run_without_a_permit_sends_and_records_nothing(desk):
    desk.site("live")
    before = desk.ask(Record.revision)
    with pytest.raises(InputError, match="permit"):
        desk.run("bypass")
    assert (desk.fleet.commands, desk.ask(Record.revision)) == ([], before)


def test_a_running_attempt_holds_its_train_and_keeps_its_debts(either):
    with either.held_at("horn") as process:
        for scenario in ("walk", "switch-over"):
            with pytest.raises(Blocked, match=rf"train 0101 is held by tester-2 .*{process.pid}.*faoctl recover"):
                either.run(scenario)
        assert either.run("bypass", train="0102").verdict == "OK"
        assert either.state("bypass").running
        for done in (either.ask(recovered), either.ask(clear_debts, by="tester-3", reason="impatient")):
            assert (len(done.running), done.settled) == (1, [])
        assert either.fleet.bypassed == {"0101"}
    assert (either.state("bypass").verdict, either.ask(Record.leases)) == ("OK", [])


def test_leases_are_all_or_nothing_under_a_race(either):
    with either.record() as one, either.record() as other, ExitStack() as held, ThreadPoolExecutor(12) as pool:

        def take(n):
            with suppress(Blocked):
                wanted = {f"train={n % 4}", f"zone={n % 3}"}
                held.enter_context(Hold((one, other)[n % 2].database, wanted, "tester-1", "test"))

        list(pool.map(take, range(12)))
        taken = [name for lease in one.leases() for name in lease.resources]
        assert len(taken) == len(set(taken)) == 6


def test_the_whole_line_conflicts_with_everything(desk):
    with (
        desk.record() as record,
        Hold(record.database, {"line"}, "", "test"),
        pytest.raises(Blocked, match="whole line"),
    ):
        desk.run("bypass")


def test_the_heartbeat_moves_the_expiry_on(either, monkeypatch):
    monkeypatch.setattr(leases, "LEASE_TIME", 0.3)

    def expiry():
        with record.database.reading() as connection:
            return connection.execute(tables.leases.select()).one().expires

    with either.record() as record, Hold(record.database, {"train=0101"}, "tester-1", "test"):
        first = expiry()
        assert wait_until(lambda: expiry() > first + 0.3)


def test_an_expired_lease_with_debts_blocks_until_recovered(either):
    with either.held_at("horn") as process:
        process.kill()
    either.ask(move_elsewhere, 600)
    with pytest.raises(Blocked, match="depot-laptop"):
        either.run("walk")
    either.ask(move_elsewhere, -1)
    assert either.state("bypass").interrupted
    with pytest.raises(Blocked, match=r"unpaid debt.*Turn the bypass off"):
        either.run("walk")
    assert len(either.ask(recovered).settled) == 1
    assert either.run("bypass").verdict == "OK"


def test_a_run_that_lost_its_lease_sends_only_its_undo(either):
    def take_over():
        with either.record() as record:
            move_elsewhere(record, -1)
            with Hold(record.database, {"train=0101"}, "tester-2", "recover", despite_debts=True):
                pass

    either.fleet.at["bypass"] = take_over
    report = either.run("bypass")
    assert (report.verdict, either.fleet.commands) == ("INCOMPLETE", ["bypass 0101", "restore 0101"])
    assert "lease" in report.outcome.reason.en


def test_a_clock_that_jumps_ahead_ends_no_lease_on_this_machine(desk):
    with desk.record() as record, Hold(record.database, {"train=0101"}, "tester-1", "test") as hold:
        with record.database.writing() as turn:
            turn.connection.execute(tables.leases.update(), {"expires": 0})
        assert len(record.leases()) == 1
        assert hold.confirm()


def test_a_process_is_told_from_a_later_one_of_its_id():
    own = identify()
    assert not own._replace(started=own.started - 3600).gone
    assert own._replace(started=own.started - 3600, started_after_boot=own.started_after_boot - 3600).gone


@pytest.fixture
def owing(desk):
    desk.fleet.refused.add("restore")
    desk.run("bypass")
    return desk


def test_a_debt_stands_until_its_undo_is_confirmed_whatever_files_are_broken(owing):
    write(owing.root, {"scenarios/bypass.yaml": "id: [", "checklists/own.yaml": "["})
    assert len(faoctl_json("recover", cwd=owing.root, code=3)["still_open"]) == 1
    assert "Turn the bypass off (train 0101)" in faoctl("status", cwd=owing.root).stdout
    owing.fleet.refused.clear()
    assert faoctl("recover", cwd=owing.root).returncode == 0
    assert (owing.fleet.bypassed, owing.ask(Record.open_debts)) == (set(), [])


def test_clearing_needs_a_name_and_a_reason_and_sends_nothing(owing):
    sent = list(owing.fleet.commands)
    assert faoctl("recover", "--clear", "--tester", "tester-3", cwd=owing.root).returncode == 2
    assert faoctl("recover", "--clear", "--tester", "tester-3", "--reason", "by hand", cwd=owing.root).returncode == 0
    assert (owing.fleet.commands, owing.ask(Record.open_debts)) == (sent, [])
    assert owing.state("bypass").verdict == "INCOMPLETE"


def test_an_undo_without_a_link_is_asked_of_a_person(owing):
    write(owing.root, {"site.yaml": "name: Line 5\nkind: lab\nsubjects: {train: [0101]}"})
    assert owing.ask(recovered).still_open
    assert owing.ask(recovered, Person("declined")).still_open
    assert not owing.ask(recovered, Person("done")).still_open


def test_a_simulator_pays_no_real_debt(owing):
    owing.fleet.refused.clear()
    owing.site("simulated")
    done = owing.ask(recovered)
    assert done.still_open
    assert "real line" in done.problems[0].en
