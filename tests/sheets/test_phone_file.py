"""What a phone sends: its clock may be wrong, and the project may have changed while it was away."""

import zlib
from datetime import timedelta

import pytest
from sheet_rig import ROUND, Pen

from faoctl import codec
from faoctl.errors import InputError
from faoctl.record.sites import rename_line
from faoctl.results.entries import Medium
from faoctl.running.attempts import Order
from faoctl.running.baselines import set_baseline
from faoctl.sheets.issuing import now, prepare
from faoctl.sheets.outcome import outcome_of
from faoctl.sheets.phone_file import hand_in_phone_file


def send(line, pen, **more):
    filled = pen.filled
    sent = {"sheet": filled.sheet, "setup": filled.setup, "pages": list(filled.pages.values()), "photos": {}}
    body = codec.dumps(sent | more).encode()
    content = b"faoctl-sheet 1 %08x\n%s" % (zlib.crc32(body), body)
    with line.record() as record:
        outcome = outcome_of(record, *hand_in_phone_file(record, content, "night.sheet", by="tester-2"))
    return [page.verdict for page in outcome.pages]


@pytest.mark.parametrize("answers_in_the_future", [True, False])
def test_a_clock_that_was_put_forward_puts_no_ok_on_later_software(line, answers_in_the_future):
    line.ask(set_baseline, {"vehicle": "1.0"}, by="supervisor-1")
    sheet = line.sheet()
    line.ask(set_baseline, {"vehicle": "2.0"}, by="supervisor-1")
    ahead = now() + timedelta(hours=3)
    pen = Pen(sheet, ahead if answers_in_the_future else now()).all_well()
    assert send(line, pen, **({} if answers_in_the_future else {"clock": ahead})) == ["INCOMPLETE"]
    assert line.state().upgraded == ("vehicle",)


def test_a_wrong_clock_does_not_let_an_undo_pay_for_a_later_command(line):
    pen = Pen(line.sheet(), now() + timedelta(days=1)).done("setup", "cab.restore", "step/1")
    send(line, pen)
    assert line.debts() == [("Turn the bypass off (train 0101)", False)]


def test_the_file_cannot_name_another_tester_or_train(line):
    assert send(line, Pen(line.sheet()).all_well(), tester="other", subjects={"train": "0102"}) == ["OK"]
    assert (line.state().tester, line.state().judged[0].sheet.by, line.state(train="0102")) == (
        "tester-1",
        "tester-2",
        None,
    )


def test_it_lands_though_its_scenario_is_broken_or_its_subjects_are_gone(line):
    case, doors = line.sheet(), line.sheet(ROUND)
    (line.root / "scenarios/creep.yaml").write_text("id: creep\nsteps: [ {", "utf-8")
    assert send(line, Pen(case).write("lamp", "nok", "dark").all_well()) == ["NOK"]
    type(line)(line.root, doors=1)
    assert send(line, Pen(doors).all_well()) == ["OK"] * 3


def test_the_first_sheet_of_a_line_lands_after_a_renaming(line):
    pen = Pen(line.sheet()).all_well()
    line.site(name="Line 6")
    with pytest.raises(InputError, match="faoctl line rename"):
        send(line, pen)
    line.ask(rename_line, "Line 5", by="supervisor-1", reason="official name")
    assert send(line, pen) == ["OK"]


def test_a_critical_nok_voids_the_subjects_that_were_tested_after_it_in_whatever_order(line):
    (line.root / "scenarios/locks.yaml").write_text(
        "id: locks\nfamily: routine\ntitle: Locks\nsubjects: [train, door]\nroutine: {columns: [Locked], round: door}\n"
        "steps: [{action: Pull, expect: [{id: locked, row: 1, text: It is locked, critical: true}]}]\n",
        "utf-8",
    )
    sheet = line.ask(prepare, Order("locks", {"train": "0101"}, "tester-1", "WP-7"), Medium.PHONE, as_round=True)
    line.hand_in(Pen(sheet).all_well(2, 1, 0).write("locked", "nok", "opens", page=1))
    assert [line.state("locks", door=door).verdict for door in "123"] == ["INCOMPLETE", "NOK", "OK"]
