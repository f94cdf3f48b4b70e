"""Punch items and their waivers."""

from datetime import date

import pytest
from results.made import INCONCLUSIVE, NOK, OK, Case, at, begins, ends, follow_ups, result

from faoctl.results.decisions import Decisions
from faoctl.results.deviations import Ruling
from faoctl.results.entries import FollowUpEntry, PunchAction, PunchChange
from faoctl.results.punch import GRADES, nok_items
from faoctl.results.punch_list import numbered


def finds(case, finding, **more):
    return case.add(begins("cab"), result("a", NOK, finding=finding, **more), result("b", OK), ends())


def test_a_case_without_a_nok_has_no_punch_item():
    assert Case().passes(b=INCONCLUSIVE).punch() == []


def test_a_punch_item_shows_its_case_and_what_was_found():
    case = Case().fails()
    [item] = case.punch()
    assert (item.case_key, item.scenario, item.subjects) == (case.state().key, "doors", {"train": "T1"})
    assert (item.check, item.text.en, item.expected.en, item.finding.en) == ("a", "Check a", "within 3 s", "too slow")
    assert (item.state, item.owner, item.discipline, item.closed_by, item.waiver) == ("open", "", "vehicle", "", None)


def test_repeats_add_to_the_same_item():
    [item] = Case().fails().passes().fails().punch()
    assert (item.opened, item.attempts, item.unclosed) == (at(100), ["A1", "A3"], ["A3"])
    assert (item.state, item.closed_by) == ("open", "")


def test_a_closed_item_names_the_retest_that_closed_it():
    [item] = Case().fails().passes().passes().punch()
    assert (item.state, item.closed_by, item.unclosed) == ("closed", "A2", [])


def test_the_finding_is_that_of_the_last_nok_that_stands_or_else_of_the_last():
    case = finds(finds(finds(Case(), "first"), "second"), "third")
    assert case.punch()[0].finding.en == "third"
    assert case.passes(held_noks={"A3": ["a"]}).punch()[0].finding.en == "second"
    assert case.passes().punch()[0].finding.en == "third"


def test_an_item_starts_as_grade_a_if_its_check_is_critical_and_else_as_b():
    assert [finds(Case(), "", critical=each).punch()[0].grade for each in (True, False)] == ["A", "B"]
    assert list(GRADES) == ["A", "B", "C"]


def test_the_last_change_of_each_field_counts_and_only_for_its_item():
    case = Case().fails(b=NOK)
    name = case.punch()[0].id
    changes = {"owner": "Depot", "grade": "C"}, {"owner": "Supplier", "discipline": "psd"}
    first, other = case.punch(*(PunchChange(name, each, "supervisor-1") for each in changes))
    assert (first.owner, first.grade, first.discipline) == ("Supplier", "C", "psd")
    assert (other.owner, other.grade, other.discipline) == ("", "B", "vehicle")


def test_the_oldest_item_comes_first():
    summaries = {"late": Case().passes().fails().summary(), "early": Case().fails().summary()}
    assert [each.case_key for each in numbered(nok_items(summaries, Decisions(), follow_ups()))] == ["early", "late"]


def test_a_waived_case_still_reads_nok_and_is_proved():
    case = Case().fails().waive()
    state, [item] = case.state(), case.punch()
    assert (state.verdict, state.waived, state.failed, state.proved) == ("NOK", True, False, True)
    assert (item.state, item.closed_by, item.waiver) == (
        "waived",
        "",
        Ruling("E1", "supervisor-1", "letter 118", at(1)),
    )


def test_a_waiver_proves_none_of_the_other_checks():
    state = Case().fails(c=INCONCLUSIVE).waive().state()
    assert (state.waived, state.failed, state.done, state.open_punch_items) == (False, True, False, 0)


def test_a_waiver_is_of_one_check():
    for check in "ab":
        state = Case().fails(b=NOK).waive(check=check).state()
        assert (state.failed, state.open_punch_items) == (True, 1)
    assert Case().fails(b=NOK).state().open_punch_items == 2


def test_a_later_nok_opens_a_waived_item_again():
    assert Case().fails().waive().fails().punch()[0].state == "open"


def test_a_waiver_covers_the_earlier_noks_that_its_record_held_and_none_that_is_merged_later():
    assert Case().fails().fails().waive("A2", earlier=["A1"]).punch()[0].state == "waived"
    assert Case().fails().fails().waive("A2", earlier=[]).punch()[0].state == "open"


def test_a_waiver_of_format_1_covers_every_nok_before_it():
    assert Case().fails().fails().waive("A2", earlier=None).punch()[0].state == "waived"
    assert Case().fails().fails().waive("A1", earlier=None).punch()[0].state == "open"


def test_an_item_shows_the_waiver_of_its_last_nok():
    assert Case().fails().fails().fails().waive("A3").waive("A1").waive("A2").punch()[0].waiver.id == "E1"


def test_a_waiver_need_not_cover_a_nok_that_a_retest_has_closed():
    assert Case().fails().passes().fails().waive("A3").punch()[0].state == "waived"
    assert Case().fails().passes().fails().waive("A1").waive("A3").punch()[0].state == "waived"


ID = Case().fails().punch()[0].id


def fix(*after, action=PunchAction.FIXED):
    return FollowUpEntry(ID, action, "fitter-1", "new relay", list(after))


def test_a_report_that_it_is_fixed_closes_nothing():
    [item] = Case().fails().punch(fix("A1"))
    assert (item.state, item.stage, item.closed) == ("open", "fixed", None)
    assert item.fixed == Ruling("E1", "fitter-1", "new relay", at(1))


def test_a_failed_retest_takes_it_back_to_open_until_it_is_reported_fixed_again():
    case = Case().fails().fails()
    assert [(each.stage, each.fixed) for each in case.punch(fix("A1"))] == [("open", None)]
    assert case.punch(fix("A1"), fix("A1", "A2"))[0].fixed.id == "E2"


def test_a_report_of_a_fix_says_nothing_of_an_earlier_nok_that_is_merged_later():
    assert Case().fails().fails().punch(fix("A2"))[0].stage == "open"


def test_a_retest_that_finds_out_nothing_leaves_it_fixed():
    assert Case().fails().passes(a=INCONCLUSIVE).punch(fix("A1"))[0].stage == "fixed"


@pytest.mark.parametrize("action", [PunchAction.PASSED, PunchAction.WAIVED, PunchAction.NOTE])
def test_what_closes_a_defect_does_not_close_a_nok(action):
    assert Case().fails().punch(fix("A1", action=action))[0].stage == "open"


def test_a_closed_item_keeps_the_date_of_its_fix_and_has_that_of_its_retest():
    [item] = Case().fails().passes().passes().punch(fix("A1"))
    assert (item.stage, item.fixed.at, item.closed) == ("closed", at(1), at(203))


def test_it_is_closed_on_the_day_of_a_waiver_or_of_the_approval_of_a_persons_ok():
    assert [(each.stage, each.closed) for each in Case().fails().waive().punch()] == [("waived", at(1))]
    assert Case().fails().passes(by="tester-1").punch()[0].closed is None
    assert Case().fails().passes(by="tester-1").approve().punch()[0].closed == at(1)
    assert Case().fails().passes().fails().punch()[0].closed is None


def due(day):
    return PunchChange(ID, {"due": day}, "supervisor-1")


@pytest.mark.parametrize(("day", "overdue"), [("2026-02-28", True), ("2026-03-01", False), ("2026-03-02", False)])
def test_it_is_overdue_from_the_day_after_its_due_date(day, overdue):
    [item] = Case().fails().punch(due(day))
    assert (item.due, item.overdue) == (date.fromisoformat(day), overdue)


def test_it_is_overdue_until_it_is_closed_or_waived():
    late = due("2026-02-01")
    assert Case().fails().punch(late, fix("A1"))[0].overdue
    assert not Case().fails().passes().punch(late)[0].overdue
    assert not Case().fails().waive().punch(late)[0].overdue


@pytest.mark.parametrize("day", ["", "soon"])
def test_a_due_date_can_be_taken_away(day):
    [item] = Case().fails().punch(due("2026-02-01"), due(day))
    assert (item.due, item.overdue) == (None, False)
