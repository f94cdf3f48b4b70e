"""A sheet that is out holds its subjects and shows what it may owe, until it is back."""

import pytest
from sheet_rig import ROUND, Line, Pen

from faoctl.errors import InputError
from faoctl.planning import load_checklist
from faoctl.record import Blocked
from faoctl.record.exchange import export, merge
from faoctl.record.restore import restore
from faoctl.record.verify import rebuild, verify
from faoctl.results.entries import Medium, SignerRole
from faoctl.running.acceptance import Unproved, sign
from faoctl.running.attempts import Order, check_order
from faoctl.running.recovery import clear_debts
from faoctl.sheets.handing_in import hand_in
from faoctl.sheets.issuing import call_back, give_back, issue, prepare
from faoctl.spec.project import Project


def start(line, train="0101"):
    return line.ask(lambda record: check_order(record.project, record, Order("creep", {"train": train}, "b", "WP")))


def signed(record):
    return sign(record, load_checklist(record.project, "own"), "1", role=SignerRole.SUPERVISOR, by="supervisor-1")


def running(line):
    return [debt.running for debt in line.ask(lambda record: record.open_debts())]


def test_it_blocks_its_subjects_and_nobody_undoes_under_its_tester(line):
    sheet = line.sheet()
    with pytest.raises(Blocked, match="tester-1, who has had a sheet of creep"):
        start(line)
    with pytest.raises(Blocked):
        line.sheet("blocks", tester="tester-2")
    cleared = line.ask(clear_debts, by="supervisor-1", reason="looked")
    assert (len(cleared.running), cleared.settled, line.state()) == (2, [], None)
    assert start(line, "0102")
    line.hand_in(Pen(sheet).all_well())
    assert start(line) and running(line) == []


def test_one_tester_can_take_several_sheets_of_a_train_but_no_case_twice(line):
    first = line.sheet()
    line.sheet(ROUND), line.sheet("blocks", sections=["cab"])
    assert line.ask(issue, line.sheet(), check_out=True) == first.id
    with pytest.raises(Blocked):
        line.sheet("blocks")
    assert len(line.ask(lambda record: record.leases())) == 3


def test_only_its_tester_gives_it_back_and_then_nothing_is_owed(line):
    sheet = line.sheet()
    with pytest.raises(InputError, match="Only tester-1"):
        line.ask(give_back, sheet.id, by="tester-2")
    line.ask(give_back, sheet.id[:8], by="tester-1")
    assert start(line) and (running(line), line.state()) == ([], None)
    with pytest.raises(Blocked, match="not out"):
        line.ask(call_back, sheet.id, by="supervisor-1", reason="lost")


def test_a_call_back_opens_its_debts_and_a_late_arrival_keeps_its_noks_but_no_ok(line):
    sheet = line.sheet(ROUND)
    assert line.ask(call_back, sheet.id, by="supervisor-1", reason="phone lost") == len(running(line)) >= 3
    assert not any(running(line))
    with pytest.raises(Blocked, match="unpaid debt"):
        start(line)
    line.hand_in(Pen(sheet).write("opens", "nok", "stuck", page=1).all_well())
    assert [line.state(ROUND, section="S1", door=door).verdict for door in "123"] == ["INCOMPLETE", "NOK", "INCOMPLETE"]
    assert start(line) and line.ask(verify).problems == []


def test_its_lease_goes_with_an_export_and_ends_with_the_next(line, tmp_path):
    sheet, other, file = line.sheet(), Line(tmp_path / "other"), tmp_path / "night.faoctl"
    line.ask(export, file), other.ask(merge, file), other.ask(rebuild)
    assert running(other) == [True, True]
    line.hand_in(Pen(sheet).all_well())
    line.ask(export, file), other.ask(merge, file)
    assert (running(other), other.state().verdict, other.hand_in(Pen(sheet).all_well()).attempts) == ([], "OK", [])


def test_a_restore_from_before_it_leaves_it_out(line, tmp_path):
    line.ask(export, tmp_path / "backup.faoctl")
    sheet = line.sheet()
    restore(Project(line.root), tmp_path / "backup.faoctl", replace=True)
    assert running(line) == [True, True] and line.ask(verify).problems == []
    line.hand_in(Pen(sheet).all_well())
    assert (running(line), line.state().verdict) == ([], "OK")


def test_by_hand_an_ok_over_a_links_nok_waits_for_a_supervisor(either):
    either.fleet.speed = 9
    either.run("bypass")
    sheet = either.ask(prepare, Order("bypass", {"train": "0101"}, "tester-1"), Medium.PHONE, by_hand=True)
    either.ask(issue, sheet, check_out=True)
    with pytest.raises(Blocked):
        either.run("bypass")
    either.ask(hand_in, sheet, Pen(sheet).all_well().filled, by="tester-1")
    state = either.state("bypass")
    assert ([each.kind for each in state.deviations], state.proved) == (["overruled_link"], False)


def test_a_sheet_from_before_the_line_had_another_name_can_be_freed(line):
    first, second = line.sheet(), line.sheet(train="0102")
    line.site(name="Line 6")
    line.ask(give_back, first.id, by="tester-1")
    assert line.ask(call_back, second.id, by="supervisor-1", reason="lost") == 2
    line.ask(clear_debts, by="supervisor-1", reason="looked")
    assert start(line) and start(line, "0102")


def test_an_item_is_not_signed_while_one_of_its_sheets_is_out(either):
    either.run("bypass"), either.run("bypass", train="0102")
    sheet = either.ask(prepare, Order("bypass", {"train": "0101"}, "tester-1"), Medium.PHONE, by_hand=True)
    either.ask(issue, sheet, check_out=True)
    with pytest.raises(Unproved, match="tester-1 still has a sheet of bypass out"):
        either.ask(signed)
    either.ask(give_back, sheet.id, by="tester-1")
    assert not either.ask(signed).superseded and either.ask(verify).problems == []


def test_after_a_merge_an_old_sheet_closes_no_later_nok_and_hides_no_later_test(line, tmp_path):
    other, file = Line(tmp_path / "other"), tmp_path / "night.faoctl"
    old = [Pen(line.sheet(train=train)).all_well() for train in ("0101", "0102")]
    later = old[-1].at
    other.hand_in(Pen(other.sheet(), later).write("lamp", "nok", "dark").all_well())
    other.hand_in(Pen(other.sheet(train="0102"), later).done("setup", "step/1", "cab.restore"))
    line.hand_in(old[1])
    other.ask(export, file), line.ask(merge, file)
    line.hand_in(old[0])
    line.ask(export, file), other.ask(merge, file)
    for each in (line, other):
        assert [each.state(train=train).verdict for train in ("0101", "0102")] == ["NOK", "INCOMPLETE"]
        assert (running(each), each.ask(verify).problems) == ([], [])
