"""A NOK stands until a retest answers it."""

import pytest
from results.made import (
    BYPASS,
    INCONCLUSIVE,
    NA,
    NOK,
    NOT_RUN,
    OK,
    Case,
    at,
    begins,
    ends,
    log,
    logs_used,
    result,
)

from faoctl.results.history import Judged, held_noks

FORMAT_1 = {"held_noks": None}
WITHOUT_A = {"version": "v2", "sizes": {"cab": 1, "saloon": 1}}


def standing(case, version="v1"):
    """The case's verdict, and the states of its punch items."""
    return case.state(version).verdict, *(each.state for each in case.punch())


def test_a_nok_makes_the_case_nok_and_its_section_owed():
    state = Case().fails().state()
    assert (state.verdict, state.noks, state.failed_in) == ("NOK", ("a",), {"a": "A1"})
    assert (state.sections_passed, state.sections_owed, state.open_punch_items) == (("saloon",), ("cab",), 1)
    assert (state.failed, state.waived, state.done, state.proved) == (True, False, False, False)


def test_a_nok_is_kept_though_the_run_is_killed_at_once():
    assert standing(Case().passes().run(None, a=NOK)) == ("NOK", "open")


def test_an_ok_in_a_retest_closes_it():
    case = Case().fails().run(a=OK, b=OK)
    assert standing(case) == ("OK", "closed")
    assert (case.state().proved, case.state().failed, case.state().waived) == (True, False, False)


def test_a_retest_answers_only_the_checks_that_it_passed():
    case = Case().fails(b=NOK).run(a=INCONCLUSIVE, b=OK)
    assert (standing(case), case.state().noks) == (("NOK", "open", "closed"), ("a",))


@pytest.mark.parametrize("verdict", [INCONCLUSIVE, NOT_RUN])
def test_a_retest_that_does_not_decide_the_check_leaves_the_nok(verdict):
    assert standing(Case().fails().passes(a=verdict)) == ("NOK", "open")


@pytest.mark.parametrize("ending", ["stopped", "failed", None])
def test_a_retest_must_take_its_section_to_the_end(ending):
    assert standing(Case().fails().run(ending, a=OK, b=OK)) == ("NOK", "open")


def test_a_retest_must_undo_everything():
    case = Case().fails().add(begins("cab"), BYPASS, result("a", OK), result("b", OK), ends())
    assert standing(case) == ("NOK", "open")


@pytest.mark.parametrize("held", [{}, {"A1": ["b"]}, {"another": ["a"]}])
def test_an_ok_from_a_record_that_did_not_hold_the_nok_closes_nothing(held):
    assert standing(Case().fails().passes(held_noks=held)) == ("NOK", "open")


def test_a_retest_closes_the_noks_that_it_knew_of_and_no_other():
    case = Case().fails().fails().passes(held_noks={"A2": ["a"]})
    assert (standing(case), case.state().failed_in) == (("NOK", "open"), {"a": "A1"})
    assert case.punch()[0].unclosed == ["A1"]


def test_an_attempt_holds_the_noks_of_all_before_it():
    assert held_noks(Case().fails(c=NOK).passes().fails().attempts, "", 0) == {"A1": ["a", "c"], "A3": ["a"]}


@pytest.mark.parametrize("old", [{}, FORMAT_1])
@pytest.mark.parametrize(
    ("first", "then", "verdict"),
    [
        (("soak", 1), ("soak", 2), "NOK"),
        (("soak", 1), ("soak", 1), "OK"),
        (("soak", 1), ("next", 2), "OK"),
        (("", 1), ("", 2), "OK"),
    ],
)
def test_another_cycle_of_the_same_soak_is_no_retest(first, then, verdict, old):
    case = Case().fails(campaign=first[0], cycle=first[1], **old).passes(campaign=then[0], cycle=then[1], **old)
    assert case.state().verdict == verdict


def test_an_ok_of_format_1_closes_the_noks_of_format_1_and_no_newer_one():
    assert standing(Case().fails(**FORMAT_1).passes(**FORMAT_1)) == ("OK", "closed")
    assert standing(Case().fails().passes(**FORMAT_1)) == ("NOK", "open")


def test_a_log_is_a_retest_only_if_it_was_recorded_after_the_nok():
    assert standing(Case().fails().passes(logs=logs_used(log(minute=101)))) == ("NOK", "open")
    assert standing(Case().fails().passes(logs=logs_used(log(minute=103)))) == ("OK", "closed")


def test_the_log_that_showed_a_nok_does_not_close_it_under_a_looser_limit():
    case = Case().fails(logs=logs_used(log())).passes(logs=logs_used(log()), version="v2")
    assert standing(case, "v2") == ("NOK", "open")


def test_an_na_ends_the_nok_and_leaves_the_punch_item_open():
    case = Case().fails(b=NOK, by="tester-1").passes(a=NA, by="tester-1").approve()
    assert standing(case) == ("OK", "open", "closed")
    assert (case.state().done, case.state().proved) == (True, False)
    assert standing(case.passes()) == ("OK", "closed", "closed")


def test_a_persons_ok_closes_a_persons_nok_without_a_supervisor():
    case = Case().fails(by="tester-1").passes(by="tester-2")
    assert (standing(case), case.state().deviations) == (("OK", "closed"), ())


def test_a_persons_ok_over_a_links_nok_is_a_deviation_of_that_person():
    case = Case().fails().run(a=OK, b=OK, by="tester-2")
    [deviation] = case.state().deviations
    assert (standing(case), case.state().proved) == (("OK", "open"), False)
    assert (deviation.kind, deviation.by, deviation.at) == ("overruled_link", "tester-2", at(203))
    assert (deviation.scenario, deviation.subjects) == ("doors", {"train": "T1"})
    assert (deviation.attempt, deviation.check, deviation.text.en) == ("A2", "a", "Check a")


def test_an_approved_ok_over_a_links_nok_closes_it():
    case = Case().fails().passes(by="tester-2").approve()
    assert (standing(case), case.state().proved, case.punch()[0].closed_by) == (("OK", "closed"), True, "A2")
    assert [each.state for each in case.state().deviations] == ["approved"]


def test_an_approved_ok_over_a_link_needs_no_second_approval_when_it_is_repeated():
    case = Case().fails().passes(by="tester-2").approve().passes(by="tester-2")
    assert (case.state().proved, [each.attempt for each in case.state().deviations]) == (True, ["A2"])


def test_an_approved_ok_over_a_link_closes_no_later_nok():
    case = Case().fails().passes(by="tester-2").approve().fails()
    assert (standing(case), case.punch()[0].unclosed) == (("NOK", "open"), ["A3"])


def test_a_case_rests_on_every_ok_over_a_link_that_closed_one_of_its_noks():
    case = Case().fails().passes(by="tester-2").approve().fails().passes(by="tester-2")
    assert [(each.attempt, each.state) for each in case.state().deviations] == [("A2", "approved"), ("A4", "pending")]
    assert case.reject(case.state().deviations[1]).state().retest_due


def test_under_a_later_nok_only_an_approved_ok_over_a_link_is_still_listed():
    assert [each.attempt for each in Case().fails().passes(by="tester-2").approve().fails().state().deviations] == [
        "A2"
    ]
    assert Case().fails().passes(by="tester-2").fails().state().deviations == ()


def test_a_new_ok_over_a_link_takes_the_place_of_a_rejected_one():
    state = Case().fails().passes(by="tester-2").reject().passes(by="tester-3").state()
    assert (state.retest_due, [each.by for each in state.deviations]) == (False, ["tester-3"])


def test_a_rejected_ok_over_a_links_nok_makes_its_section_due():
    state = Case().fails().passes(by="tester-2").reject().state()
    assert (state.verdict, state.retest_due, state.sections_owed) == ("INCOMPLETE", True, ("cab",))


def test_a_links_ok_makes_a_persons_ok_over_it_needless():
    case = Case().fails().passes(by="tester-2").passes()
    assert (standing(case), case.state().deviations) == (("OK", "closed"), ())
    assert case.summary().faults["a"].overrulings == []


def test_a_persons_ok_closes_a_persons_nok_and_waits_for_a_supervisor_on_the_links():
    case = Case().fails().fails(by="tester-1").passes(by="tester-2")
    assert (case.punch()[0].unclosed, [each.kind for each in case.state().deviations]) == (["A1"], ["overruled_link"])


def test_an_ok_over_a_link_in_format_1_stays_passed():
    state = Case().fails(**FORMAT_1).passes(by="tester-2", **FORMAT_1).state()
    assert (state.proved, [each.inherited for each in state.deviations]) == (True, [True])


def test_a_check_that_is_gone_from_a_scenario_that_passed_whole_leaves_only_its_punch_item():
    assert standing(Case().fails().run(b=OK, c=OK, **WITHOUT_A), "v2") == ("OK", "open")
    assert standing(Case().fails().run(b=OK, **WITHOUT_A).run(c=OK, **WITHOUT_A), "v2") == ("OK", "open")


@pytest.mark.parametrize("rest", [{}, {"c": INCONCLUSIVE}, {"c": NOK}, {"c": OK, "held_noks": {}}])
def test_the_nok_of_a_check_that_is_gone_stands_until_a_retest_has_passed_whole(rest):
    assert "a" in Case().fails().run(b=OK, **rest, **WITHOUT_A).state("v2").noks


def test_the_nok_of_a_check_that_is_gone_stands_while_a_section_was_never_run():
    assert Case().run(a=NOK, b=OK).run(b=OK, **WITHOUT_A).state("v2").noks == ("a",)


def test_a_check_that_a_changed_scenario_still_has_keeps_its_nok_until_it_is_retested_itself():
    case = Case().fails().run(a=OK, b=OK, version="v2", held_noks={}).run(c=OK, version="v2")
    assert standing(case, "v2") == ("NOK", "open")


def test_a_nok_follows_its_check_into_another_section():
    moved = begins("saloon"), result("a", NOK, section="saloon"), result("c", OK), ends()
    case = Case().fails().add(begins("cab"), result("b", OK), *moved, version="v2", sizes={"cab": 1, "saloon": 2})
    assert case.state("v2").sections_owed == ("saloon",)


def test_an_ok_shows_how_many_attempts_were_nok_before_it():
    assert Case().passes().state().earlier_noks == 0
    assert Case().fails(b=NOK).fails().passes().state().earlier_noks == 2
    assert Case().fails().passes().fails().fails().state().earlier_noks == 1


def test_a_nok_that_stands_is_shown_under_who_found_it_and_not_under_a_later_tester():
    state = Case().fails(by="tester-2").passes(held_noks={}).state()
    assert state.judged == (Judged("A2", "tester-1", at(205)), Judged("A1", "tester-2", at(102)))
    assert (state.last_time, state.deciding_attempts) == (at(102), ["A2", "A1"])
    assert (state.decided_by("cab", "a"), state.decided_by("cab", "b")) == ("A1", "A2")


def test_of_several_noks_the_last_gives_the_time():
    assert Case().fails(b=NOK).state().judged == (Judged("A1", "tester-1", at(103)),)
    state = Case().fails(c=NOK).run(a=NOK, b=OK).state()
    assert (state.failed_in, state.last_time) == ({"a": "A2", "c": "A1"}, at(202))
    assert Case().fails().fails().fails().state().failed_in == {"a": "A3"}
