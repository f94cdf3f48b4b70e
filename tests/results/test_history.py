"""Which of a case's attempts decide, and under whose name."""

from results.made import (
    BYPASS,
    INCONCLUSIVE,
    LINE,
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

from faoctl.results.attempts import LogDate
from faoctl.results.history import Judged
from faoctl.text import Text


def test_sections_can_be_passed_on_different_nights():
    case = Case().run(c=OK)
    state = case.state()
    assert (state.verdict, state.sections_passed, state.sections_owed) == ("INCOMPLETE", ("saloon",), ("cab",))
    state = case.run(a=OK, b=OK).state()
    assert (state.verdict, state.sections_passed, state.sections_owed) == ("OK", ("cab", "saloon"), ())
    assert (state.deciding, state.attempts, state.last_attempt) == ({"cab": "A2", "saloon": "A1"}, 2, "A2")


def test_a_retest_that_judges_nothing_leaves_the_earlier_result_under_the_earlier_name():
    state = Case().passes().run("cut_short", a=NOT_RUN, b=NOT_RUN, tester="tester-2", version="v2").state()
    assert (state.verdict, state.tester, state.last_time) == ("OK", "tester-1", at(105))
    assert (state.deciding_attempts, state.last_attempt) == (["A1"], "A2")


def test_a_retest_that_judges_only_some_checks_takes_the_pass_of_its_section_away():
    for left in (NOT_RUN, INCONCLUSIVE, None):
        state = Case().passes().run(a=OK, b=left).state()
        assert (state.verdict, state.sections_owed) == ("INCOMPLETE", ("cab",))


def test_a_run_that_was_killed_keeps_the_sections_that_it_had_left_behind():
    state = Case().passes(ending=None).state()
    assert (state.verdict, state.sections_passed) == ("INCOMPLETE", ("cab",))


def test_a_section_whose_undo_failed_must_be_run_again_after_the_debt_is_paid():
    case = Case().run(a=OK, b=OK).add(begins("saloon"), BYPASS, result("c", OK), ends())
    assert case.state(debts=0).sections_owed == ("saloon",)


def test_a_section_without_checks_is_passed_by_being_run():
    case = Case().add(begins("cab"), result("a", OK), begins("tidy"), ends(), sizes={"cab": 1, "tidy": 0})
    assert case.state().verdict == "OK"


def test_a_scenario_without_any_check_proves_nothing():
    assert Case().add(begins("tidy"), ends(), sizes={"tidy": 0}).state().verdict == "INCOMPLETE"


def test_a_section_that_the_scenario_has_lost_no_longer_counts():
    case = Case().passes().add(begins("saloon"), result("c", OK), ends(), sizes={"saloon": 1}, version="v2")
    state = case.state("v2")
    assert (state.verdict, state.deciding, state.counts) == ("OK", {"saloon": "A2"}, {OK: 1})


def test_the_checks_are_counted_over_the_deciding_attempts():
    assert Case().passes(c=INCONCLUSIVE).run(a=NOK, b=OK).state().counts == {OK: 1, NOK: 1, INCONCLUSIVE: 1}
    assert Case().passes().state().counts == {OK: 3}
    assert Case().run(a=OK, b=NOT_RUN).state().counts == {OK: 1, NOT_RUN: 2}
    assert Case().run(c=OK).state().counts == {OK: 1, NOT_RUN: 2}


def test_a_case_of_which_nothing_is_known_goes_by_its_last_attempt():
    case = Case().add(ends("cut_short")).add(ends("cut_short"), tester="tester-2", title=Text.of("New doors"))
    state = case.state()
    assert (state.verdict, state.title.en, state.deciding_attempts) == ("INCOMPLETE", "New doors", ["A2"])
    assert state.judged == (Judged("A2", "tester-2", at(201)),)


def test_a_case_says_what_it_is_a_case_of():
    state = Case("wash", train="T2").passes().state()
    assert (state.scenario, state.subjects, state.kinds) == ("wash", {"train": "T2"}, {"train": "train"})
    assert (state.site, state.simulated) == (LINE, False)


def test_each_result_stands_under_who_judged_it_in_the_order_of_time():
    case = Case().passes(by="tester-3").add(begins("cab"), result("a", OK, "tester-2"), result("b", OK), ends())
    state = case.state()
    assert state.judged == (
        Judged("A1", "tester-3", at(105)),
        Judged("A2", "tester-2", at(202)),
        Judged("A2", "tester-1", at(203)),
    )
    assert (state.tester, state.last_time) == ("tester-3, tester-2, tester-1", at(203))


def test_one_who_judged_twice_in_an_attempt_is_named_once_at_the_later_time():
    entries = begins("cab"), result("a", OK), result("b", OK), begins("saloon"), result("c", OK)
    state = Case().add(*entries, result("a", OK, "tester-1"), ends()).state()
    assert state.judged == (Judged("A1", "tester-1", at(106)),)


def test_a_tester_without_a_name_is_left_out_of_the_names():
    state = Case().run(c=OK, tester="").run(a=OK, b=OK).state()
    assert (state.tester, state.people) == ("tester-1", ["tester-1"])


def test_all_who_ran_or_answered_any_attempt_are_known():
    case = Case().passes(tester="d", by="c").passes(tester="b", by="a").passes(tester="e")
    assert case.state().people == ["a", "b", "c", "d", "e"]


def test_the_duration_is_that_of_a_whole_run_that_finished():
    assert Case().passes().run("stopped", c=OK).state().duration == 60
    assert Case().run(c=OK).passes(ending="stopped").passes(ending=None).state().duration is None


def test_a_last_attempt_without_an_end_is_running_or_interrupted():
    def flags(ending, running):
        state = Case().passes().passes(ending=ending).state(running=running)
        return state.running, state.interrupted

    assert (flags(None, True), flags(None, False)) == ((True, False), (False, True))
    assert flags("finished", True) == flags("finished", False) == (False, False)


def test_the_dates_of_the_deciding_logs_are_kept_for_the_forms():
    case = Case().passes(logs=logs_used(log("old"))).passes(logs=logs_used(log("new", minute=7)))
    assert case.state().logs == (LogDate("new.csv", at(7), True),)


def test_of_an_attempt_on_a_borrowed_log_only_the_noks_count():
    for first, verdict in ((OK, "INCOMPLETE"), (NOK, "NOK")):
        case = Case().passes(a=first).run(c=OK)
        case.borrowed = {"A1"}
        assert (case.state().verdict, case.state().deciding) == (verdict, {"saloon": "A2"})
