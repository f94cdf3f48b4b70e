"""A filled sheet is judged as a live run is, at the time at which it was tested, and lands once."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import timedelta

import pytest
from sheet_rig import ROUND, Line, Pen

from faoctl.engine.protocols import Reply
from faoctl.errors import InputError
from faoctl.record.attachments import notes
from faoctl.record.verify import verify
from faoctl.running.baselines import set_baseline
from faoctl.sheets.issuing import find_issued, now, read_sheet
from faoctl.sheets.model import FilledPage, Remark, Written


def ago(**time):
    return now() - timedelta(**time)


def debts(line):
    return [debt.debt.undo.name for debt in line.ask(lambda record: record.open_debts())]


def test_a_paper_form_lands_with_its_own_date_its_tester_its_typist_and_its_scan(line):
    pen = Pen(line.sheet(out=False), at=ago(days=3)).all_well()
    pen.filled.setup.remarks.append(Remark("", pen.at, "the form", ("scan.pdf",)))
    pen.filled = replace(pen.filled, tester="测试员乙", files={"scan.pdf": b"%PDF-1.7"})
    [name] = line.hand_in(pen, by="typist-1").attempts
    attempt, state = line.ask(lambda record: record.attempt(name)).attempt, line.state()
    assert (state.verdict, state.tester, state.duration) == ("OK", "测试员乙", None)
    assert max(attempt.last_time, state.last_time) < ago(days=2) < attempt.sheet.at
    assert (attempt.sheet.medium, attempt.sheet.by, attempt.permit) == ("paper", "typist-1", "WP-7")
    assert [(note.text, note.files[0].name) for note in line.ask(notes, name)] == [("the form", "scan.pdf")]
    assert line.ask(verify).problems == [] and debts(line) == []


@pytest.mark.parametrize("blank", ["setup", "step/1", "step/2", "stops", "step/3", "gap", "restore", "deisolate"])
def test_a_blank_is_never_ok(line, blank):
    line.hand_in(Pen(line.sheet(out=False)).all_well(but=[blank]))
    assert line.state().verdict == "INCOMPLETE"
    assert debts(line) == ([f"cab.{blank}"] if blank in ("restore", "deisolate") else [])


@pytest.mark.parametrize(
    ("row", "reply", "value", "verdict"),
    [
        ("lamp", "declined", "", "NOT_RUN"),
        ("lamp", "na", "", "NOT_RUN"),
        ("lamp", "nok", "", "NOK"),
        ("lamp", "ok", "bright", "OK"),
        ("slow", "value", "2", "NOT_RUN"),
        ("slow", "ok", "2", "OK"),
        ("slow", "ok", "9", "NOK"),
        ("slow", "ok", "fast", "NOT_RUN"),
        ("gap", "ok", "", "NOT_RUN"),
        ("gap", "value", "1.1 cm", "NOK"),
    ],
)
def test_a_row_with_an_answer_of_its_own_does_not_pass_with_its_step(line, row, reply, value, verdict):
    [attempt] = line.hand_in(Pen(line.sheet(out=False)).all_well().write(row, reply, value=value)).attempts
    assert line.verdicts(attempt) == dict.fromkeys(("lamp", "alarm", "slow", "stops", "sign", "gap"), "OK") | {
        row: verdict
    }


def test_a_nok_that_was_taken_back_stays_in_the_record(line):
    pen = Pen(line.sheet()).write("lamp", "nok", "dark").write("lamp", None).all_well()
    [attempt] = line.hand_in(pen).attempts
    answers = line.ask(lambda record: record.attempt(attempt)).answers["lamp"]
    assert [(each.result.verdict, each.result.corrects) for each in answers] == [("NOK", False), ("OK", True)]


def test_beyond_a_critical_nok_no_ok_counts_and_no_nok_or_debt_is_lost(line):
    pen = Pen(line.sheet(out=False)).all_well(but=["deisolate"]).write("stops", "nok").write("gap", "value", value="12")
    [attempt] = line.hand_in(pen).attempts
    found = line.verdicts(attempt)
    assert [found[check] for check in ("slow", "stops", "sign", "gap")] == ["OK", "NOK", "NOT_RUN", "NOK"]
    assert (set(line.state().noks), debts(line)) == ({"stops", "gap"}, ["cab.deisolate"])


def test_a_precondition_that_was_not_met_passes_nothing(line):
    pen = Pen(line.sheet(out=False)).all_well().write("requires-1", "nok").write("sign", "nok", "dark")
    [attempt] = line.hand_in(pen).attempts
    assert {check for check, verdict in line.verdicts(attempt).items() if verdict != "NOT_RUN"} == {"sign"}


def test_only_what_was_begun_is_owed(line):
    line.hand_in(Pen(line.sheet()).done("setup", "step/1", "step/2").write("stops", "ok"))
    assert (debts(line), line.state().stopped) == (["cab.restore"], True)
    line.hand_in(Pen(line.sheet(train="0102")).done("setup").write("step/1", "declined").done("cab.restore"))
    assert debts(line) == ["cab.restore"]


def test_a_skipped_block_is_undone_and_a_resumed_sheet_has_only_the_rest(line):
    pen = Pen(line.sheet("blocks")).write("step/1", "declined", "no key", skip="block")
    [attempt] = line.hand_in(pen.done("cab/undo/cab.restore[train=0101]", "step/3", "step/4", "step/5")).attempts
    assert [check for check, verdict in line.verdicts(attempt).items() if verdict == "OK"] == ["on-b", "off-b", "sign"]
    rest = line.sheet("blocks", resume=True)
    assert [entry.key for entry in rest.pages[0].entries] == ["cab/step/1", "cab/step/2"]
    line.hand_in(Pen(line.ask(lambda record: read_sheet(record, find_issued(record, rest.id).entry))).all_well())
    assert (line.state("blocks").verdict, debts(line)) == ("OK", [])


def test_a_sheet_closes_only_noks_from_before_it_and_does_not_hide_later_results(line):
    line.hand_in(Pen(line.sheet(out=False), at=ago(days=2)).all_well().write("lamp", "nok", "dark"))
    line.hand_in(Pen(line.sheet(out=False), at=ago(days=3)).all_well())
    assert line.state().noks == ("lamp",)
    line.hand_in(Pen(line.sheet(out=False), at=ago(days=1)).all_well())
    line.hand_in(Pen(line.sheet(out=False), at=ago(days=4)).done("setup", "step/1", "cab.restore"))
    assert line.state().proved


def test_a_sheet_counts_on_the_software_of_its_own_date(line):
    line.ask(set_baseline, {"vehicle": "1.0"}, by="supervisor-1", since=ago(days=9))
    line.ask(set_baseline, {"vehicle": "2.0"}, by="supervisor-1", since=ago(days=2))
    line.hand_in(Pen(line.sheet(out=False), at=ago(days=3)).all_well())
    assert (line.state().verdict, line.state().upgraded) == ("INCOMPLETE", ("vehicle",))
    line.hand_in(Pen(line.sheet(out=False), at=ago(days=1)).all_well())
    assert line.state().proved


def test_an_outdated_sheet_lands_under_its_own_version(line):
    name = line.sheet().id
    line.site("params: {cab_gap: 5 mm}")
    sheet = line.ask(lambda record: read_sheet(record, find_issued(record, name).entry))
    [attempt] = line.hand_in(Pen(sheet).all_well()).attempts
    assert (line.verdicts(attempt)["gap"], line.state().verdict, line.state().scenario_changed) == (
        "OK",
        "INCOMPLETE",
        True,
    )


def test_a_sheet_that_does_not_fit_is_refused_whole(line, tmp_path):
    sheet = line.sheet()
    for extra in (Written("main/step/9", Reply.DONE, now()), Written("main/check/lamp", Reply.DONE, now())):
        pen = Pen(sheet).all_well()
        pen.filled.pages[0].answers.append(extra)
        with pytest.raises(InputError, match="do not fit"):
            line.hand_in(pen)
    for pen, why in ((Pen(sheet), "Nothing is filled in"), (Pen(sheet, ago(days=-1)).all_well(), "still to come")):
        with pytest.raises(InputError, match=why):
            line.hand_in(pen)
    other = Line(tmp_path / "other")
    other.site(name="Line 6")
    with pytest.raises(InputError, match="another sheet or line"):
        other.hand_in(Pen(sheet).all_well())
    assert line.state() is other.state() is None


def test_links_are_left_aside_only_on_request_and_the_record_says_so(line):
    line.site("links: {tcms: {driver: http, url: 'http://127.0.0.1:9'}}\nbind: {cab.speed: {link: tcms, get: /v}}")
    with pytest.raises(InputError, match="by hand"):
        line.sheet()
    [attempt] = line.hand_in(Pen(line.sheet(by_hand=True)).all_well()).attempts
    assert line.ask(lambda record: record.attempt(attempt)).attempt.sheet.by_hand


def test_a_round_has_one_setup_and_an_attempt_for_each_subject_that_was_begun(line):
    sheet = line.sheet(ROUND)
    assert [len(sheet.setup), *(len(sheet.entries(page)) for page in sheet.pages)] == [1, 1, 1, 1]
    pen = Pen(sheet).write("opens", "nok", "stuck", page=1).all_well(1, 2)
    pen.filled.pages[0] = FilledPage(remarks=[Remark("", pen.at, "cover missing")])
    landing = line.hand_in(pen)
    assert [note.text for note in line.ask(notes)] == ["[车门 1 / door 1] cover missing"]
    states = [line.state(ROUND, section="S1", door=door) for door in "123"]
    assert [state and state.verdict for state in states] == [None, "NOK", "OK"] and len(landing.attempts) == 2
    assert [page.case.subject_ids["door"] for page in line.sheet(ROUND, resume=True).pages] == ["1", "2"]


def test_a_sheet_that_is_sent_twice_at_once_lands_once(line):
    pen = Pen(line.sheet(ROUND)).all_well()
    with ThreadPoolExecutor() as pool:
        landings = list(pool.map(line.hand_in, [pen] * 3))
    assert sorted((len(each.attempts), len(each.earlier)) for each in landings) == [(0, 3), (0, 3), (3, 0)]
    assert len(line.ask(lambda record: record.attempts())) == 3


def test_a_second_copy_with_other_answers_can_add_a_nok_but_take_none_away(line):
    sheet = line.sheet(ROUND)
    line.hand_in(Pen(sheet).write("opens", "nok", "stuck").all_well())
    landing = line.hand_in(Pen(sheet).write("braked", "nok", "rolls", page=1).all_well())
    assert (len(landing.attempts), len(landing.differing)) == (1, 2)
    assert [line.state(ROUND, section="S1", door=door).noks for door in "123"] == [("opens",), ("braked",), ()]


DIES_HALF_WAY = """
import os, sys
from pathlib import Path
from sqlalchemy import Engine, event
from sheet_rig import Line, Pen
from faoctl.sheets.issuing import find_issued, read_sheet

line, attempts = Line(Path(sys.argv[1])), []
sheet = line.ask(lambda record: read_sheet(record, find_issued(record, sys.argv[2]).entry))

@event.listens_for(Engine, "after_cursor_execute")
def die(connection, cursor, statement, *_):
    if statement.startswith("INSERT INTO attempts") and attempts.append(1) is None and len(attempts) == 2:
        os._exit(9)

line.hand_in(Pen(sheet).all_well())
"""


@pytest.mark.slow
def test_a_kill_half_way_through_a_round_leaves_the_sheet_out(line):
    sheet, env = line.sheet(ROUND), {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    assert subprocess.run([sys.executable, "-c", DIES_HALF_WAY, line.root, sheet.id], env=env).returncode == 9
    assert (line.ask(lambda record: record.attempts()), len(line.ask(lambda record: record.leases()))) == ([], 1)
    assert len(line.hand_in(Pen(sheet).all_well()).attempts) == 3
    assert line.ask(verify).problems == [] and debts(line) == []
