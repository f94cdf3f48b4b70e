"""What stands between a checklist and its acceptance."""

import json
from dataclasses import replace

import pytest
from results.made import (
    INCONCLUSIVE,
    LOOSER,
    NOK,
    OK,
    Case,
    approved,
    at,
    begun,
    every,
    failed,
    held,
    item,
    passed,
    scope,
    site,
)

from faoctl.results.checklists import Progress
from faoctl.results.items import Counts
from faoctl.spec.checklists import Checklist
from faoctl.text import EMPTY

EXCUSED = scope(on=site({"checklist": "depot", "item": "1", "reason": "no depot"}))
GIVEN_UP = Case().fails(c=INCONCLUSIVE).waive()  # its NOK is waived, but it is not proved


def of(*cases, class_="", **more):
    """An item that owes one run."""
    return item(*cases, owed=scope(class_=class_), **more)


def checklist(*items, acceptance="all", **more):
    """The items get the ids 1, 2..."""
    items = {str(n): replace(each, item=replace(each.item, id=str(n))) for n, each in enumerate(items, 1)}
    return Progress(Checklist("depot", EMPTY, {}, acceptance, {}, {}, {}), items, **more)


def standing(progress):
    return progress.verdict, *(each.item.id for each in progress.blocking)


def test_a_checklist_is_ok_when_every_item_is_passed_or_does_not_apply():
    assert standing(checklist(of(passed()), item(owed=EXCUSED))) == ("OK",)


def test_at_least_one_item_must_be_passed():
    assert standing(checklist(item(owed=EXCUSED))) == standing(checklist()) == ("INCOMPLETE",)


@pytest.mark.parametrize("other", [of(), of(begun()), of(held()), item(owed=EXCUSED, deviations=[LOOSER])])
def test_an_item_that_is_unfinished_or_waits_for_a_supervisor_keeps_it_incomplete(other):
    assert standing(checklist(of(passed()), other)) == ("INCOMPLETE", "2")


def test_a_failed_item_makes_it_nok_and_is_listed_first():
    assert standing(checklist(of(), of(passed()), of(failed()))) == ("NOK", "3", "1")


@pytest.mark.parametrize(
    ("acceptance", "class_", "expected"),
    [
        ("by_class", "II", ("OK",)),
        ("by_class", "III", ("OK",)),
        ("by_class", "I", ("NOK", "2")),
        ("all", "II", ("NOK", "2")),
    ],
)
def test_by_class_a_lesser_item_need_not_pass(acceptance, class_, expected):
    assert standing(checklist(of(passed()), of(GIVEN_UP.state(), class_=class_), acceptance=acceptance)) == expected


@pytest.mark.parametrize("cases", [[], [begun()], [failed()]])
def test_but_it_must_be_tested_and_have_no_open_punch_item(cases):
    assert standing(checklist(of(passed()), of(*cases, class_="II"), acceptance="by_class")) == ("INCOMPLETE", "2")


def test_and_the_deviations_under_its_waived_nok_must_be_approved():
    found = checklist(of(passed()), of(GIVEN_UP.state(deviations=(LOOSER,)), class_="II"), acceptance="by_class")
    assert (standing(found), found.deviations) == (("INCOMPLETE", "2"), (LOOSER,))


@pytest.mark.parametrize(
    ("ending", "verdict"),
    [("finished", "OK"), ("cut_short", "OK"), ("stopped", "INCOMPLETE"), ("failed", "INCOMPLETE")],
)
def test_a_run_that_was_stopped_after_its_nok_has_not_tested_the_rest(ending, verdict):
    case = Case().run(c=OK).run(ending, a=NOK).waive("A2").state()
    assert checklist(of(passed()), of(case, class_="II"), acceptance="by_class").verdict == verdict


def test_only_the_section_in_which_a_run_was_stopped_must_run_again():
    case = Case().run("stopped", a=NOK, b=OK, c=OK)
    assert case.state().stopped
    assert not case.run(c=OK).state().stopped


def test_a_waived_nok_in_one_section_has_not_tested_the_others():
    case = Case().run(a=NOK, b=OK).waive().state()
    assert standing(checklist(of(passed()), of(case, class_="II"), acceptance="by_class")) == ("INCOMPLETE", "2")


def test_a_replaced_checklist_must_be_approved_though_no_item_is_left_to_rest_on_it():
    assert checklist(of(passed()), replaced=LOOSER).verdict == "INCOMPLETE"
    assert checklist(of(passed()), replaced=approved(LOOSER)).verdict == "OK"


def test_a_deviation_on_which_no_result_rests_is_listed_and_holds_nothing_up():
    found = checklist(of(passed()), announced=(LOOSER,))
    assert (found.verdict, found.deviations) == ("OK", (LOOSER,))


def test_each_deviation_is_listed_once_as_the_results_have_it():
    own, in_effect = replace(LOOSER, id="D-CHECKLIST"), replace(LOOSER, inherited=True)
    items = [of(deviations=[in_effect])] * 2
    assert checklist(*items, replaced=own, announced=(LOOSER,)).deviations == (in_effect, own)


def test_the_obligations_add_up_by_checklist_discipline_and_subject():
    doors = item(passed(), owed=scope(every("train"), disciplines=("vehicle", "psd")))
    found = checklist(doors, item(failed(), owed=scope(every("train"), disciplines=("vehicle",))), of())
    assert found.tally == Counts(5, 1, 1)
    assert found.by_discipline() == {"vehicle": Counts(4, 1, 1), "psd": Counts(2, 1)}
    assert (found.kinds, found.by_subject("train")) == (["train"], {"T1": Counts(2, 1, 1), "T2": Counts(2)})


def test_the_items_are_counted_by_class_and_state():
    found = checklist(of(class_="II"), of(passed(), class_="I"), of(class_="II"))
    assert json.dumps(found.by_class()) == '{"I": {"passed": 1}, "II": {"not_started": 2}}'


def test_the_times_of_proof_come_oldest_first():
    assert checklist(of(Case().passes().passes().state()), of(passed())).proof_times == [at(105), at(205)]
