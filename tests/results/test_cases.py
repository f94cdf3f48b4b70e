"""A case's results, held against today's scenario and software, its debts and its deviations."""

import json

import pytest
from results.made import LOOSER, NA, OK, Case, at, begins, ends, log, logs_used, passed, precondition, result

from faoctl import codec
from faoctl.results.cases import UNREADABLE
from faoctl.text import EMPTY, Text

FAULTY = Text.of("it did not look at the rear doors")


def on_software(case, **versions):
    case.versions = versions
    return case


def due(state):
    return (state.verdict, state.retest_due, state.done, state.proved) == ("INCOMPLETE", True, False, False)


def stands(state):
    return (state.verdict, state.retest_due, state.done, state.proved) == ("OK", False, True, True)


def test_a_case_whose_sections_have_all_passed_is_proved():
    state = passed()
    assert stands(state)
    assert (state.upgraded, state.scenario_changed, state.withdrawn, state.deviations) == ((), False, EMPTY, ())
    assert (state.open_debts, state.open_punch_items, state.noks) == (0, 0, ())


def test_a_case_is_not_running_unless_the_record_says_so():
    assert Case().passes(ending=None).state().interrupted


def test_an_open_debt_keeps_a_case_from_being_ok():
    state = Case().passes().state(debts=1)
    assert (state.verdict, state.done, state.proved, state.open_debts) == ("INCOMPLETE", False, False, 1)
    assert Case().fails().waive().state(debts=1).failed


def test_a_scenario_with_a_single_check_can_pass():
    assert stands(Case().run(c=OK, sizes={"saloon": 1}).state())


def test_only_the_sections_that_are_owed_are_left():
    state = Case().run(c=OK).state()
    assert (state.sections_left_after(["saloon"]), state.sections_left_after(["cab"])) == (True, False)


def test_a_result_is_relied_on_while_it_decides_and_no_retest_is_due():
    case = Case().passes().run(c=OK)
    assert [case.state().relies_on(each, "saloon", "c") for each in ("A1", "A2")] == [False, True]
    assert not case.state("v2").relies_on("A2", "saloon", "c")


# The scenario changes


@pytest.mark.parametrize("today", ["v2", UNREADABLE])
def test_a_changed_or_unreadable_scenario_makes_a_result_due(today):
    state = Case().passes().state(today)
    assert due(state)
    assert (state.scenario_changed, state.sections_owed, state.withdrawn) == (True, ("cab", "saloon"), EMPTY)


def test_a_changed_scenario_hides_no_nok():
    assert Case().fails().state("v2").verdict == "NOK"


def test_a_result_whose_scenario_the_project_no_longer_has_stays_as_it_was():
    assert stands(Case().passes().state(""))


def test_sections_of_different_versions_do_not_add_up():
    state = Case().passes().run(c=OK, version="v2").state("v2")
    assert due(state)
    assert state.sections_owed == ("cab",)


def test_an_acceptance_does_not_make_sections_of_different_versions_add_up():
    case = Case().passes().run(c=OK, version="v2")
    assert due(case.accept("A1", version="v2").state("v2"))
    assert due(case.accept("A2", version="v1").state("v1"))


def test_a_result_of_an_earlier_release_keeps_standing():
    state = Case().passes().state("v2", released={"v1": EMPTY})
    assert stands(state)
    assert state.deviations == ()


def test_a_release_that_could_pass_a_faulty_line_is_due_with_the_reason_and_cannot_be_accepted():
    state = Case().passes().accept("A1", version="v2").state("v2", released={"v1": FAULTY})
    assert due(state)
    assert state.withdrawn == FAULTY


def test_the_reason_stays_while_one_section_rests_on_the_faulty_release():
    assert Case().passes().run(c=OK, version="v2").state("v2", released={"v1": FAULTY}).withdrawn == FAULTY


def test_a_fault_of_a_release_does_not_touch_a_result_of_the_version_in_use():
    assert Case().passes().state("v1", released={"v1": FAULTY}).withdrawn == EMPTY


@pytest.mark.parametrize("cab", [2, 3])
def test_sections_from_before_and_after_an_upgrade_of_faoctl_add_up(cab):
    case = Case().passes().run(c=OK, version="v2", sizes={"cab": cab, "saloon": 1})
    assert stands(case.state("v2", released={"v1": EMPTY}))


def test_they_add_up_if_it_took_out_a_section_without_checks():
    case = Case().run(a=OK, b=OK, sizes={"cab": 2, "saloon": 1, "tidy": 0}).run(c=OK, version="v2")
    assert stands(case.state("v2", released={"v1": EMPTY}))


@pytest.mark.parametrize("before", [{"cab": 2, "saloon": 2}, {"cab": 2, "saloon": 1, "roof": 1}])
def test_they_do_not_add_up_if_the_upgrade_took_a_check_out_of_a_section(before):
    case = Case().run(a=OK, b=OK, sizes=before).run(c=OK, version="v2")
    assert due(case.state("v2", released={"v1": EMPTY}))


def test_a_supervisor_can_let_a_result_stand_under_one_new_version():
    case = Case().passes().accept("A1", version="v2")
    assert stands(case.state("v2"))
    assert [each.kind for each in case.state("v2").deviations] == ["accepted_change"]
    assert due(case.state("v3"))


def test_an_acceptance_that_is_not_needed_is_no_deviation():
    state = Case().passes().accept("A1", version="v2").state("v1")
    assert stands(state)
    assert state.deviations == ()


# The software changes


@pytest.mark.parametrize("tested", [{"vehicle": "1"}, {}])
def test_another_version_or_a_first_one_makes_a_result_due(tested):
    state = on_software(Case().passes(baseline=tested), vehicle="2").state()
    assert due(state)
    assert (state.upgraded, state.scenario_changed) == (("vehicle",), False)


def test_the_upgraded_subsystems_are_listed_in_order():
    state = on_software(Case().passes(), vehicle="2", psd="2", iscs="2", telecom="2", line="2").state()
    assert state.upgraded == ("iscs", "line", "psd", "telecom", "vehicle")


def test_an_upgrade_of_an_unrelated_subsystem_or_another_train_changes_nothing():
    assert stands(on_software(Case().passes(unrelated=["psd"]), psd="2", **{"vehicle[train=T2]": "2"}).state())


def test_only_the_sections_from_before_an_upgrade_are_owed():
    state = on_software(Case().passes().run(c=OK, baseline={"vehicle": "2"}), vehicle="2").state()
    assert (state.sections_passed, state.sections_owed) == (("saloon",), ("cab",))


def test_a_log_from_before_the_upgrade_is_due_though_it_was_judged_after():
    case = Case().passes(baseline={"vehicle": "2"}, logs=logs_used(log()))
    assert due(on_software(case, vehicle="2").state())


def test_an_accepted_upgrade_is_a_deviation_that_its_supervisor_has_approved():
    state = on_software(Case().passes().accept("A1", vehicle="2"), vehicle="2").state()
    assert stands(state)
    assert [(each.kind, each.ruling.by) for each in state.deviations] == [("accepted_upgrade", "supervisor-1")]


def test_accepting_an_upgrade_accepts_nothing_else():
    case = Case().passes().accept("A1", vehicle="2")
    assert on_software(case, vehicle="3").state().upgraded == ("vehicle",)
    assert on_software(case, vehicle="2", psd="2").state().upgraded == ("psd",)
    assert due(on_software(case, vehicle="2").state("v2"))


def test_accepting_a_changed_scenario_accepts_no_upgrade():
    assert due(on_software(Case().passes().accept("A1", version="v2"), vehicle="2").state("v2"))


def test_acceptances_add_up():
    case = Case().passes().accept("A1", vehicle="2").accept("A1", psd="2").accept("A1", version="v2")
    state = on_software(case, vehicle="2", psd="2").state("v2")
    assert (stands(state), len(state.deviations)) == (True, 3)


def test_a_rejected_acceptance_makes_the_case_due_again():
    assert due(on_software(Case().passes().accept("A1", vehicle="2"), vehicle="2").reject().state())


# Deviations


def test_a_looser_limit_leaves_the_case_ok_and_unproved_until_it_is_approved():
    case = Case().passes()
    state = case.state(deviations=(LOOSER,))
    assert (state.verdict, state.done, state.proved, state.deviations) == ("OK", True, False, (LOOSER,))
    assert stands(case.approve(LOOSER).state(deviations=(LOOSER,)))


def test_a_rejected_limit_holds_the_case_up_without_a_retest():
    state = Case().passes().reject(LOOSER).state(deviations=(LOOSER,))
    assert (state.verdict, state.retest_due, state.proved) == ("OK", False, False)


def test_a_result_that_is_due_rests_on_no_deviation():
    assert Case().passes(a=NA, by="tester-1").state("v2", (LOOSER,)).deviations == ()


def test_the_deviations_of_a_result_of_format_1_do_not_hold_it_up():
    case = Case().passes(a=NA, by="tester-1", held_noks=None)
    assert stands(case.state(deviations=(LOOSER,)))
    assert not case.run(c=OK).state(deviations=(LOOSER,)).proved


def test_a_testers_na_is_a_deviation_of_that_tester():
    case = Case().run(a=OK, b=OK).add(begins("saloon"), result("c", NA, "tester-2", reason="not fitted"), ends())
    [na] = case.state().deviations
    assert (case.state().verdict, case.state().proved) == ("OK", False)
    assert (na.kind, na.by, na.at, na.reason.en) == ("tester_na", "tester-2", at(202), "not fitted")
    assert (na.scenario, na.subjects, na.attempt, na.check) == ("doors", {"train": "T1"}, "A2", "c")
    assert stands(case.approve().state())


def test_an_na_to_a_precondition_is_a_deviation_too():
    case = Case().run(a=OK, b=OK).add(begins("saloon"), precondition("saloon", NA), result("c", OK), ends())
    assert [each.check for each in case.state().deviations] == ["empty"]


def test_every_deviation_of_a_case_must_be_approved():
    case = Case().passes(a=NA, b=NA, by="tester-1")
    assert not case.approve(case.state().deviations[0]).state().proved


def test_an_approval_does_not_cover_the_same_answer_in_a_later_attempt():
    assert not Case().passes(a=NA, by="tester-1").approve().passes(a=NA, by="tester-1").state().proved


def test_a_rejected_na_makes_its_section_due():
    case = Case().passes(a=NA, c=NA, by="tester-1")
    state = case.reject(case.state(deviations=(LOOSER,)).deviations[-1]).state(deviations=(LOOSER,))
    assert due(state)
    assert state.sections_owed == ("saloon",)


def test_an_na_is_gone_once_its_section_is_run_again():
    assert stands(Case().passes(a=NA, by="tester-1").reject().run(a=OK, b=OK).state())


def test_json_names_the_deviations_of_a_case_by_their_ids():
    assert json.loads(codec.dumps(Case().passes().state(deviations=(LOOSER,))))["deviations"] == ["D-LOOSER"]
