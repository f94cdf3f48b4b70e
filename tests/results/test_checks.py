"""From the verdicts on checks to the verdict on a run."""

from dataclasses import replace

import pytest
from results.made import BYPASS, INCONCLUSIVE, NA, NOK, NOT_RUN, OK

from faoctl.results.checks import (
    CaseVerdict,
    CheckResult,
    Ending,
    Outcome,
    case_verdict,
    ok_only_if,
    only_adds_reason,
    worst,
)
from faoctl.text import Text


def outcome(ending="finished", a=OK, b=OK, **more):
    return Outcome(Ending(ending), {"a": CheckResult("a", a), "b": CheckResult("b", b)}, **more)


@pytest.mark.parametrize("verdicts", [[OK], [OK, NA], [NA]])
def test_checks_that_are_all_ok_or_na_are_ok(verdicts):
    assert case_verdict(verdicts) == "OK"


@pytest.mark.parametrize("other", [OK, NA, INCONCLUSIVE, NOT_RUN])
def test_one_nok_is_nok_whatever_the_other_checks_are(other):
    assert case_verdict([other, NOK]) == "NOK"


@pytest.mark.parametrize("verdicts", [[], [OK, INCONCLUSIVE], [OK, NOT_RUN]])
def test_no_check_or_an_undecided_one_is_incomplete(verdicts):
    assert case_verdict(verdicts) == "INCOMPLETE"


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [([], "OK"), (["OK"], "OK"), (["OK", "INCOMPLETE"], "INCOMPLETE"), (["INCOMPLETE", "NOK", "OK"], "NOK")],
)
def test_of_several_cases_the_worst_counts(verdicts, expected):
    assert worst(list(map(CaseVerdict, verdicts))) == expected


def test_an_unmet_condition_takes_an_ok_away_and_never_a_nok():
    assert [ok_only_if(each, False) for each in CaseVerdict] == ["INCOMPLETE", "NOK", "INCOMPLETE"]
    assert [ok_only_if(each, True) for each in CaseVerdict] == ["OK", "NOK", "INCOMPLETE"]


def test_a_run_that_finished_with_everything_undone_is_ok_and_needs_nobody():
    assert (outcome().verdict, outcome().needs_person) == ("OK", False)


@pytest.mark.parametrize(
    "trouble",
    [
        {"ending": "cut_short"},
        {"ending": "stopped"},
        {"ending": "failed"},
        {"open_debts": (BYPASS,)},
        {"disputed": True},
    ],
)
def test_trouble_in_a_run_spoils_its_ok_and_keeps_its_nok(trouble):
    assert outcome(**trouble).verdict == "INCOMPLETE"
    assert outcome(a=NOK, **trouble).verdict == "NOK"


def test_a_run_without_results_is_incomplete():
    assert Outcome(Ending.FINISHED).verdict == "INCOMPLETE"


def test_a_rehearsal_is_judged_on_the_automatic_checks_alone():
    assert outcome("cut_short", b=NOT_RUN).rehearsed(["a"]) == "OK"
    assert outcome(a=NOK).rehearsed(["a"]) == "NOK"
    assert outcome().rehearsed([]) is None


def test_a_rehearsal_that_failed_or_left_a_debt_is_not_ok():
    assert outcome("failed").rehearsed(["a"]) == "INCOMPLETE"
    assert outcome(open_debts=(BYPASS,)).rehearsed(["a"]) == "INCOMPLETE"


def test_a_failure_of_the_record_spoils_a_run_and_keeps_its_first_reason():
    full, stopped = Text.of("the disk is full"), Text.of("stopped")
    spoilt = outcome().failed(full)
    assert (spoilt.verdict, spoilt.ending, spoilt.reason) == ("INCOMPLETE", "failed", full)
    assert outcome("stopped", reason=stopped).failed(full).reason == stopped


SHOWN = CheckResult("a", NOK, "person", "tester-1", 7)
EXPLAINED = replace(SHOWN, reason=Text.of("it sticks"), corrects=True)


def test_the_reason_that_follows_a_nok_is_no_correction():
    assert only_adds_reason(EXPLAINED, SHOWN)


@pytest.mark.parametrize(
    ("later", "earlier"),
    [
        (replace(EXPLAINED, observed=8), SHOWN),
        (replace(EXPLAINED, by="tester-2"), SHOWN),
        (EXPLAINED, replace(SHOWN, verdict=OK)),
        (replace(EXPLAINED, verdict=OK), replace(SHOWN, verdict=OK)),
        (EXPLAINED, replace(SHOWN, reason=Text.of("it is slow"))),
        (replace(SHOWN, reason=Text.of("it sticks")), SHOWN),
    ],
)
def test_any_other_second_answer_is_more_than_a_reason(later, earlier):
    assert not only_adds_reason(later, earlier)
