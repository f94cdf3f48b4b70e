"""Defects that a person raises: what closes one, and what it holds up."""

from dataclasses import replace

import pytest
from results.made import FILE, at, failed, follow_ups, item, passed, recorded, scope, site

from faoctl.results.checklists import Progress
from faoctl.results.defects import defect_item, objection_to_checker, with_defects
from faoctl.results.entries import DefectEntry, FollowUpEntry, PunchAction, PunchChange, Recorded
from faoctl.results.punch_list import numbered
from faoctl.results.signing import covered, obstacles
from faoctl.results.views import checklist_view
from faoctl.spec.checklists import Checklist
from faoctl.text import EMPTY

ID = "P-0123456789AB"
NOTE, FIXED, PASSED, FAILED, WAIVED = PunchAction


def raised(**more):
    entry = DefectEntry(**{"text": "Loose handrail", "grade": "C", "discipline": "vehicle", "by": "tester-1"} | more)
    return Recorded("0123456789abcdef", at(0), entry, "digest of the defect")


def did(action, by="tester-2", *, after=(), supervisor=False, of=ID):
    return FollowUpEntry(of, action, by, "seen", list(after), supervisor)


def defect(*entries, **more):
    return numbered([defect_item(raised(**more), follow_ups(*entries))])[0]


def test_a_defect_shows_what_was_typed_and_by_whom():
    found = defect(subjects={"train": "T1"}, kinds={"train": "train"}, checklist="depot", item="1", files=(FILE,))
    assert (found.id, found.text.zh, found.grade, found.discipline) == (ID, "Loose handrail", "C", "vehicle")
    assert (found.raised_by, found.opened, found.state, found.closed) == ("tester-1", at(0), "open", None)
    assert (found.subjects, found.item, found.files, found.case_key) == ({"train": "T1"}, "1", (FILE,), "")


def test_one_that_was_seen_in_an_attempt_is_of_its_case():
    found = defect(attempt="A1", scenario="doors", subjects={"train": "T1"}, kinds={"train": "train"})
    assert (found.case_key, found.attempt, found.attempts) == (passed().key, "A1", ())


@pytest.mark.parametrize("changes", [{"by": ""}, {"grade": "D"}, {"subjects": {"train": "T1"}}])
def test_an_incomplete_one_is_refused(changes):
    with pytest.raises(ValueError, match="incomplete"):
        raised(**changes)


def test_it_is_assigned_like_any_item():
    found = defect(PunchChange(ID, {"owner": "Depot", "grade": "A", "due": "2026-02-01"}, "supervisor-1"))
    assert (found.owner, found.grade, found.overdue) == ("Depot", "A", True)


def test_a_note_a_fix_or_the_check_of_another_defect_closes_nothing():
    found = defect(did(NOTE), did(FIXED), did(PASSED, "tester-3", of="P-0"))
    assert (found.state, found.stage, found.closed, found.checked) == ("open", "fixed", None, None)


def test_another_persons_check_closes_it():
    found = defect(did(FIXED), did(PASSED, "tester-3"), did(PASSED, "tester-4"))
    assert (found.stage, found.fixed.at, found.closed) == ("closed", at(1), at(2))
    assert (found.checked.by, found.waiver) == ("tester-3", None)


@pytest.mark.parametrize("fixer", ["tester-2", "ＴＥＳＴＥＲ-2", "fitter-1、tester-2"])
def test_whoever_reported_it_fixed_closes_it_only_as_a_supervisor(fixer):
    assert defect(did(FIXED, fixer), did(PASSED)).state == "open"
    assert defect(did(PASSED), did(FIXED, fixer)).state == "open"  # on two laptops
    assert defect(did(FIXED, fixer), did(PASSED, supervisor=True)).state == "closed"
    assert "tester-2" in objection_to_checker(defect(did(FIXED, fixer)).history, "tester-2", supervisor=False).zh


def test_a_note_is_no_report_of_a_fix():
    assert defect(did(NOTE), did(PASSED)).state == "closed"


def test_a_waiver_closes_it_too_and_a_check_counts_for_more():
    found = defect(did(WAIVED, "supervisor-1"))
    assert (found.stage, found.waiver.by, found.closed, found.checked) == ("waived", "supervisor-1", at(1), None)
    assert defect(did(WAIVED), did(PASSED)).stage == "closed"


@pytest.mark.parametrize(("action", "stage"), [(FIXED, "fixed"), (PASSED, "closed"), (WAIVED, "waived")])
def test_a_failed_check_opens_it_and_is_answered_only_by_one_who_knew_of_it(action, stage):
    assert defect(did(action), did(FAILED)).stage == "open"
    assert defect(did(FAILED), did(action)).stage == "open"  # later by the clock, on another laptop
    assert defect(did(FAILED), did(action, after=["E1"])).stage == stage
    assert defect(did(FAILED), did(action, after=["E1"]), did(FAILED)).failures == ["E1", "E3"]


def held_up(*defects, first=None, acceptance="all"):
    """Item 1 has passed `doors`, and item 2 `lights`."""
    items = {
        "1": first or item(passed(), owed=scope(class_="III")),
        "2": item(passed("lights"), owed=scope(id="2", written={"lights": ["train"]}, class_="I")),
    }
    return with_defects(Progress(Checklist("depot", EMPTY, {}, acceptance, {}, {}, {}), items), defects)


def states(progress):
    return progress.verdict, *(each.state for each in progress.items.values())


@pytest.mark.parametrize("acceptance", ["all", "by_class"])
@pytest.mark.parametrize("of", [{"checklist": "depot", "item": "1"}, {"attempt": "A1", "scenario": "doors"}])
@pytest.mark.parametrize("done", [(), (did(FIXED),)])
def test_an_open_defect_holds_up_its_item_and_so_the_checklist(of, done, acceptance):
    progress = held_up(defect(*done, **of), acceptance=acceptance)
    assert states(progress) == ("INCOMPLETE", "in_progress", "passed")
    assert [why.en for why in obstacles(progress.items["1"])] == [f"open defects: {defect().number}"]
    assert (progress.items["1"].label.en, progress.open_defects) == ("has an open defect", [])


@pytest.mark.parametrize(
    "of", [{}, {"checklist": "depot"}, {"checklist": "depot", "item": "gone"}, {"attempt": "A1", "scenario": "other"}]
)
def test_one_that_is_of_no_item_holds_up_the_checklist(of):
    progress = held_up(defect(**of))
    assert states(progress) == ("INCOMPLETE", "passed", "passed")
    assert checklist_view(progress).open_defects == [ID]


@pytest.mark.parametrize("of", [{"checklist": "yard"}, {"checklist": "yard", "item": "1"}])
def test_one_of_another_checklist_holds_up_nothing_here(of):
    assert states(held_up(defect(**of))) == ("OK", "passed", "passed")


@pytest.mark.parametrize("action", [PASSED, WAIVED])
def test_one_that_is_closed_or_waived_holds_up_nothing(action):
    assert states(held_up(defect(did(action)), defect(did(action), checklist="depot", item="1")))[0] == "OK"


def test_no_word_in_the_site_file_hides_a_defect_and_no_defect_hides_a_nok():
    excused = item(owed=scope(on=site({"checklist": "depot", "item": "1", "reason": "no depot"})))
    on_it = defect(checklist="depot", item="1")
    assert states(held_up(on_it, first=excused)) == ("INCOMPLETE", "in_progress", "passed")
    assert states(held_up(on_it, first=item(failed(), owed=scope()))) == ("NOK", "failed", "passed")


def test_a_signature_seals_the_items_defects_and_what_closed_them_but_no_note():
    entries = did(NOTE), did(FIXED), did(PASSED, "tester-3"), did(PASSED, of="P-0")
    progress = held_up(defect(*entries, checklist="depot", item="1"))
    sealable = [raised(), replace(raised(), id="f" * 32), *recorded(*entries)]
    assert sorted(covered("depot", progress.items["1"], {}, sealable)) == [raised().id, "E2", "E3"]
    assert covered("depot", progress.items["2"], {}, sealable) == {}
