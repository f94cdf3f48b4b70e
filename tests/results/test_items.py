"""How far an item has got. Unless a test says otherwise, it owes `doors` on the trains T1 and T2."""

import pytest
from results.made import (
    LOOSER,
    NA,
    NOK,
    OK,
    Case,
    approved,
    at,
    begun,
    document,
    every,
    failed,
    held,
    inherited,
    item,
    passed,
    punched,
    scope,
    site,
    waived,
)

from faoctl.results.items import Counts, ItemState, Standing, standing_of
from faoctl.text import EMPTY, Text

NO_DEPOT = site({"checklist": "depot", "item": "1", "reason": "no depot"})
EXCUSED = scope(on=NO_DEPOT)
BY_DOCUMENT = {"written": {}, "documents": {"certificate": Text.of("a certificate")}}
ANY_TRAIN = scope(every("train", sample=1))
LINE = site(train=["T1", "T2"], zone={"Z1": {"area": "depot"}, "Z2": {"area": "depot"}}, door=["1", "2"])
TRAVERSAL = scope(every("zone", same="train"), on=LINE, written={"doors": ["train", "zone"]})
T2 = passed(train="T2")


def blockers(progress):
    return [each.en for each in progress.blockers]


def test_an_item_passes_when_every_obligation_is_proved():
    found = item(passed(), T2)
    assert (found.state, found.tally, found.blockers, found.excuse) == ("passed", Counts(2, 2), (), EMPTY)
    assert (found.tested, found.held, found.label.en) == (True, False, "passed")


def test_an_item_without_a_case_is_not_started():
    found = item()
    assert (found.state, found.tally.not_started, found.tested) == ("not_started", 2, False)
    assert blockers(found) == ["2 of 2 still to be proved"]


def test_an_incomplete_case_is_still_to_be_proved():
    found = item(begun(), T2)
    assert (found.state, found.tally, found.tested) == ("in_progress", Counts(2, 1, 0, 1), False)
    assert blockers(found) == ["1 of 2 still to be proved"]


def test_the_cases_that_are_due_for_retest_are_named():
    due = [Case(train=name).passes().state("v2") for name in ("T1", "T2", "T3")]
    assert blockers(item(*due, begun(train="T4")))[1:] == [
        "due for retest: doors (train T1), doors (train T2) and 1 more"
    ]
    assert item(due[2], passed(), T2).state == "passed"


def test_a_case_on_a_subject_that_is_not_owed_proves_nothing():
    assert item(passed(), passed(train="T9")).tally == Counts(2, 1)


def test_a_nok_fails_the_item_and_is_named_first():
    found = item(failed())
    assert (found.state, found.tally, found.failures) == ("failed", Counts(2, 0, 1), (failed(),))
    assert (blockers(found), found.held) == (["NOK: doors (train T1)", "1 of 2 still to be proved"], True)


def test_a_nok_is_named_before_what_else_is_in_the_way():
    found = item(failed(), owed=scope(scenarios=("doors", "wash")))
    assert blockers(found)[:2] == ["NOK: doors (train T1)", "not written yet: wash"]


def test_only_two_failures_are_named():
    found = item(*(failed(train=name) for name in ("T1", "T2", "T3")))
    assert blockers(found) == ["NOK: doors (train T1), doors (train T2) and 1 more"]
    assert found.label.en == "failed"


def test_a_nok_fails_the_item_even_where_it_was_not_owed_or_the_item_is_excused():
    assert item(passed(), T2, failed(train="T9")).state == "failed"
    assert item(failed(), owed=EXCUSED).state == "failed"


def test_a_waived_nok_counts_as_passed():
    found = item(waived(), T2)
    assert (found.state, found.tally) == ("passed", Counts(2, 2))


def test_of_several_cases_for_one_obligation_a_nok_counts_first_and_then_the_best():
    ranked = [standing_of(make()) for make in (begun, held, waived, passed, failed)]
    assert [each.name for each in ranked] == ["INCOMPLETE", "HELD", "WAIVED", "PASSED", "FAILED"]
    assert sorted({Standing.NOT_STARTED, *ranked}) == [Standing.NOT_STARTED, *ranked] == list(Standing)
    assert item(passed(train="T1", zone="Z1"), begun(train="T1", zone="Z2")).tally == Counts(2, 1)
    assert item(failed(train="T1", zone="Z1"), passed(train="T1", zone="Z2")).tally == Counts(2, 0, 1)


def test_a_deviation_of_a_case_holds_the_item_for_a_supervisor():
    found = item(held(), T2)
    assert (found.state, found.tally, found.tested, found.held) == ("in_progress", Counts(2, 1, 0, 1), True, True)
    assert found.label.en == "waits for a supervisor"
    [deviation] = found.deviations
    assert blockers(found) == [f"deviations that no supervisor has approved: {deviation.id}"]


def test_an_item_does_not_wait_for_a_supervisor_while_cases_are_left_to_run():
    assert item(held()).label.en == "in progress"


def test_a_deviation_of_the_scope_holds_the_item_until_it_is_approved_or_inherited():
    states = [item(passed(), T2, deviations=[each]).state for each in (LOOSER, approved(LOOSER), inherited(LOOSER))]
    assert states == ["in_progress", "passed", "passed"]


def test_an_item_does_not_rest_on_the_deviations_of_a_case_that_was_left_unfinished():
    assert item(Case().run(c=NA, by="tester-1").state(), T2, owed=ANY_TRAIN).state == "passed"


def test_no_item_passes_over_an_open_punch_item():
    found = item(punched(), T2, owed=ANY_TRAIN)
    assert (found.state, found.held, blockers(found)) == ("in_progress", True, ["open punch items: doors (train T1)"])
    assert item(punched(), T2, owed=EXCUSED).state == "in_progress"


def test_an_excused_item_does_not_apply_once_that_is_approved():
    waiting, settled = (item(owed=EXCUSED, deviations=[each]) for each in (LOOSER, approved(LOOSER)))
    assert (waiting.state, waiting.held, waiting.label.en) == ("not_applicable", True, "not applicable, if approved")
    assert (settled.held, settled.label.en, settled.excuse.en) == (False, "not applicable", "no depot")


def test_passed_cases_do_not_pass_an_item_that_is_not_written_described_or_suited():
    assert item(passed(), owed=scope(scenarios=("doors", "wash"))).state == "not_written"
    assert item(passed(), owed=scope(written={"doors": ["train", "zone"]})).state == "no_subjects"
    found = item(passed(), owed=scope(every("zone"), on=site(train=["T1"], zone=[])))
    assert (found.state, found.tested) == ("in_progress", False)


def test_every_state_has_a_name_of_its_own_in_both_languages():
    assert len({words for state in ItemState for words in state.text}) == 2 * len(ItemState)


def test_a_nok_that_was_run_to_its_end_has_tested_the_item():
    assert item(failed(), T2).tested


@pytest.mark.parametrize(
    "case",
    [
        Case().fails().state("v2"),
        Case().fails().state(debts=1),
        Case().fails(ending=None).state(),
        Case().fails(ending=None).state(running=True),
    ],
)
def test_a_nok_from_before_a_change_or_of_a_run_that_never_ended_has_not(case):
    assert not item(case, failed(train="T2")).tested


def test_a_document_of_an_allowed_kind_closes_its_item():
    found = item(owed=scope(**BY_DOCUMENT), documents=[document("letter", 1), document(minute=5), document(minute=9)])
    assert (found.state, found.tally, found.proof_times) == ("passed", Counts(1, 1), [at(5)])
    assert [each.kind for each in found.documents] == ["certificate"] * 2


def test_a_document_of_another_kind_does_not():
    found = item(owed=scope(**BY_DOCUMENT), documents=[document("letter")])
    assert (found.state, found.tally) == ("not_started", Counts(1, 0))
    assert blockers(found) == ["to be closed by a document: a certificate"]


def test_an_excused_item_owes_no_document_and_none_proves_it():
    found = item(owed=scope(on=NO_DEPOT, **BY_DOCUMENT), documents=[document()])
    assert (found.tally, found.proof_times) == (Counts(0, 0, 0, 0), [])


@pytest.mark.parametrize(
    ("cases", "tally"),
    [
        ((passed(), T2), Counts(1, 1)),
        ((begun(), T2), Counts(1, 1)),
        ((failed(), T2), Counts(1, 0, 1)),
        ((failed(), failed(train="T2")), Counts(1, 0, 1)),
        ((begun(), begun(train="T2")), Counts(1, 0, 0, 1)),
    ],
)
def test_of_a_sample_no_more_are_counted_than_are_owed(cases, tally):
    assert item(*cases, owed=ANY_TRAIN).tally == tally


def test_more_than_the_sample_makes_up_for_no_other_rule():
    owed = scope(every("train", sample=1), written={"doors": ["train"], "wash": ["train"]})
    found = item(passed(), T2, owed=owed)
    assert (found.tally, blockers(found)) == (Counts(2, 1), ["1 of 2 still to be proved"])


def test_what_is_not_started_is_the_rest():
    assert Counts(10, 4, 2, 1).not_started == 3


@pytest.mark.parametrize(
    ("first", "second", "together"),
    [
        (None, None, "NOT_STARTED"),
        (passed, None, "INCOMPLETE"),
        (passed, held, "HELD"),
        (passed, waived, "WAIVED"),
        (passed, passed, "PASSED"),
        (None, failed, "FAILED"),
    ],
)
def test_several_obligations_stand_like_the_worst_of_them(first, second, together):
    [met] = item(*(make(train=name) for make, name in ((first, "T1"), (second, "T2")) if make)).met
    assert met.standing_of_all(met.demand.keys).name == together


def test_a_traversal_must_be_made_by_one_train():
    cases = [passed(train="T1", zone="Z1"), passed(train="T2", zone="Z2")]
    assert item(*cases, owed=TRAVERSAL).tally == Counts(2, 1)
    found = item(*cases, passed(train="T2", zone="Z1"), owed=TRAVERSAL)
    assert (found.state, found.met[0].anchor) == ("passed", "T2")


def test_the_train_of_a_traversal_is_chosen_by_finished_cases_or_else_by_any():
    tried = [begun(train="T2", zone="Z1"), begun(train="T2", zone="Z2")]
    assert item(*tried, passed(train="T1", zone="Z1"), owed=TRAVERSAL).met[0].anchor == "T1"
    assert item(*tried, owed=TRAVERSAL).met[0].anchor == "T2"
    assert item(owed=TRAVERSAL).met[0].anchor == ""


def test_a_cell_of_a_traversal_shows_another_trains_nok_and_not_its_pass():
    [met] = item(passed(train="T1", zone="Z1"), owed=TRAVERSAL).met
    assert met.standing([passed(train="T2", zone="Z2")]) is Standing.NOT_STARTED
    assert met.standing([passed(train="T1", zone="Z1")]) is Standing.PASSED
    assert met.standing([passed(train="T1", zone="Z1"), failed(train="T2", zone="Z1")]) is Standing.FAILED


def test_each_passed_obligation_has_the_time_of_its_proof():
    later = Case(train="T1").fails().fails().waive("A2", earlier=["A1"]).state()
    assert item(later, T2).proof_times == [at(105), at(202)]
    assert item(later, T2, owed=ANY_TRAIN).proof_times == [at(105)]
    assert item(held(), T2).proof_times == [at(105)]


def test_only_a_case_that_proves_the_obligation_gives_its_time():
    unfinished, other_train = (
        Case(train="T1", zone="Z2").run(c=OK).state(),
        Case(train="T2", zone="Z1").passes().passes(),
    )
    assert item(passed(train="T1", zone="Z1"), unfinished).proof_times == [at(105)]
    cases = passed(train="T1", zone="Z1"), other_train.state(), passed("wash", train="T1", zone="Z1")
    assert item(*cases, owed=TRAVERSAL).proof_times == [at(105)]


def test_each_train_and_place_has_its_share_of_the_obligations_and_no_door_has():
    owed = scope(every("train", "zone", "door"), on=LINE, written={"doors": ["train", "zone", "door"]})
    found = item(passed(train="T1", zone="Z1", door="1"), failed(train="T1", zone="Z2", door="1"), owed=owed)
    assert found.by_subject == {
        "train": {"T1": Counts(4, 1, 1), "T2": Counts(4)},
        "zone": {"Z1": Counts(4, 1), "Z2": Counts(4, 0, 1)},
    }


def test_the_shares_of_several_rules_add_up_and_an_attribute_has_none():
    owed = scope(every("train"), every("zone.area", "train"), on=LINE, written={"doors": ["train", "zone"]})
    assert item(passed(train="T1", zone="Z1"), owed=owed).by_subject == {"train": {"T1": Counts(2, 2), "T2": Counts(2)}}


def test_a_sample_is_owed_only_on_the_subjects_that_were_taken():
    assert item(T2, owed=ANY_TRAIN).by_subject == {"train": {"T2": Counts(1, 1)}}


def test_a_traversal_is_owed_whole_on_its_train():
    assert item(passed(train="T1", zone="Z1"), owed=TRAVERSAL).by_subject["train"] == {"T1": Counts(2, 1)}


def test_a_nok_shows_on_every_subject_of_its_case():
    found = item(Case(train="T1", zone="Z1").run(c=NOK).state())
    assert found.by_subject["zone"] == {"Z1": Counts(1, 0, 1)}
    cases = passed(train="T1", zone="Z1"), failed(train="T2", zone="Z1")
    assert item(*cases, owed=TRAVERSAL).by_subject["zone"]["Z1"] == Counts(2, 1, 1)


@pytest.mark.parametrize(
    ("counts", "state"),
    [
        (Counts(2), "not_started"),
        (Counts(2, 0, 0, 1), "in_progress"),
        (Counts(2, 1), "in_progress"),
        (Counts(2, 2), "passed"),
        (Counts(2, 1, 1), "failed"),
        (Counts(), "not_started"),
    ],
)
def test_a_share_has_passed_only_when_all_that_is_owed_has(counts, state):
    assert counts.state == state
