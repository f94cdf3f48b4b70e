"""Approvals and rejections."""

from dataclasses import replace

import pytest
from results.made import LOOSER, at, inherited, recorded

from faoctl.results.deviations import Approvals, DeviationKind, Ruling, distinct
from faoctl.results.entries import RulingEntry

OTHER = replace(LOOSER, id="D-OTHER")
REJECTS = RulingEntry([LOOSER.id], False, "supervisor-2", "too loose")


def approves(*held):
    return RulingEntry([LOOSER.id], True, "supervisor-1", "agreed", list(held))


def after(*entries, deviation=LOOSER, **more):
    return Approvals.after(recorded(*entries), **more).on(deviation)


def test_a_deviation_blocks_until_a_supervisor_approves_it():
    assert (after().state, after().ruling, after().blocks) == ("pending", None, True)
    found = after(approves())
    assert (found.state, found.ruling, found.blocks) == (
        "approved",
        Ruling("E1", "supervisor-1", "agreed", at(1)),
        False,
    )


def test_a_deviation_of_the_projects_files_is_nobodys_answer():
    assert (LOOSER.by, LOOSER.scenario, LOOSER.subjects, LOOSER.attempt, LOOSER.check) == ("", "", {}, "", "")


@pytest.mark.parametrize(("entry", "state"), [(approves(), "approved"), (REJECTS, "rejected")])
def test_a_ruling_covers_every_deviation_that_it_names_and_no_other(entry, state):
    assert after(entry, deviation=OTHER).state == "pending"
    assert after(replace(entry, deviations=[LOOSER.id, OTHER.id]), deviation=OTHER).state == state


def test_a_rejection_takes_an_approval_back():
    found = after(approves(), REJECTS)
    assert (found.state, found.ruling.by, found.blocks) == ("rejected", "supervisor-2", True)


def test_a_rejection_stands_until_an_approval_whose_record_held_it():
    assert after(REJECTS, approves()).state == "rejected"
    assert after(REJECTS, REJECTS, approves("E2")).state == "rejected"
    assert after(REJECTS, approves("E1")).state == "approved"


def test_a_rejection_lifts_no_other_rejection_and_is_no_approval():
    assert Approvals.after(recorded(REJECTS)).approved == {}
    assert after(REJECTS, replace(REJECTS, overrides=["E1"]), approves("E2")).state == "rejected"


def test_a_second_approval_leaves_the_first_in_force():
    assert after(approves(), approves()).ruling.id == "E1"


def test_an_approval_that_lifts_a_rejection_is_the_one_in_force():
    assert after(approves(), REJECTS, approves("E2", "of another deviation")).ruling.id == "E3"


def test_a_deviation_from_before_approvals_blocks_only_once_it_is_rejected():
    found = after(inherited=[LOOSER.id])
    assert (found.inherited, found.state, found.blocks) == (True, "pending", False)
    assert after(REJECTS, inherited=[LOOSER.id]).blocks


def test_nobody_approves_their_own_answer_however_the_name_is_typed():
    answer = replace(LOOSER, by="Tester 1")
    assert not answer.may_be_approved_by("ｔｅｓｔｅｒ1")
    assert answer.may_be_approved_by("supervisor-1")
    assert not replace(LOOSER, by="tester-1, tester-2").may_be_approved_by("tester-2")


def test_a_deviation_is_listed_once_and_is_inherited_only_if_every_result_inherited_it():
    assert distinct([inherited(LOOSER), OTHER, LOOSER]) == (LOOSER, OTHER)
    assert distinct([LOOSER, inherited(LOOSER)]) == (LOOSER,)
    assert distinct([inherited(LOOSER)] * 2) == (inherited(LOOSER),)


def test_every_kind_has_a_name_of_its_own_in_both_languages():
    assert len({words for kind in DeviationKind for words in kind.text}) == 2 * len(DeviationKind)
