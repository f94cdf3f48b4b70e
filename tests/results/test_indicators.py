"""Shares of successes, longest times, and ratios from the daily log."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction

import pytest
from results.made import INCONCLUSIVE, LOOSER, NA, NOK, NOT_RUN, OK

from faoctl.results.checks import CheckResult
from faoctl.results.deviations import DeviationState
from faoctl.results.indicators import (
    IndicatorState,
    all_timed,
    logged,
    one_trial,
    share,
    state_between,
    state_under,
    timed,
    trial,
)
from faoctl.spec.indicators import Ratio
from faoctl.spec.values import Limit, ValueType


def limit(comparison, value):
    return Limit(comparison, (value,), ValueType("number"))


def step(*checks, do=(), after=""):
    return {"do": list(do), "checks": [{"id": name, "timing": {"after": after}} for name in checks]}


# `awake` is the check that the share counts.
WAKE_UP = {"steps": [step("asleep", do=["sleep"]), step("power", do=["wake"]), step("awake"), step("ready", do=["go"])]}


@pytest.mark.parametrize(("low", "high", "state"), [(1, 3, "OK"), (3, 4, "INCONCLUSIVE"), (4, 5, "NOK")])
def test_a_value_in_an_interval_is_ok_only_if_all_of_it_meets_the_limit(low, high, state):
    assert state_between(limit("at_most", 3), Fraction(low), Fraction(high)) == state


def test_a_value_exactly_on_a_decimal_limit_meets_it():
    assert state_between(limit("at_least", 99.9), Fraction(999, 10), Fraction(999, 10)) == "OK"


@pytest.mark.parametrize("verdict", [OK, NOK, INCONCLUSIVE])
def test_a_try_goes_as_its_marked_check_went(verdict):
    assert trial(WAKE_UP, "awake", {"power": NOK, "awake": verdict}) is verdict


@pytest.mark.parametrize("marked", [{}, {"awake": NOT_RUN}, {"awake": NA}])
@pytest.mark.parametrize("verdict", [NOK, INCONCLUSIVE])
def test_a_wake_up_that_failed_before_its_marked_check_counts_however_the_run_ended(verdict, marked):
    assert trial(WAKE_UP, "awake", {"power": verdict} | marked) is verdict


def test_a_failure_outweighs_a_doubt():
    assert trial({"steps": [step("a", "b", "awake")]}, "awake", {"a": INCONCLUSIVE, "b": NOK}) is NOK


def test_a_failure_of_another_action_is_no_failed_try():
    assert trial(WAKE_UP, "awake", {"asleep": NOK, "power": OK, "ready": NOK}) is NOT_RUN
    assert trial(WAKE_UP, "awake", {"power": OK, "awake": NA}) is NA


def test_a_try_fails_with_the_check_that_it_counts_from():
    section = {"steps": [step("power", "lights", do=["wake"]), step("awake", do=["confirm"], after="lights")]}
    assert trial(section, "awake", {"lights": NOK}) is NOK
    assert trial(section, "awake", {"power": NOK}) is NOK
    assert trial(section, "awake", {"power": NOK, "lights": OK}) is NOT_RUN


@pytest.mark.parametrize(
    ("trials", "state", "per_cent"),
    [
        ({OK: 9, NOK: 1, NOT_RUN: 5, NA: 5}, "OK", (90, 90)),
        ({OK: 8, NOK: 2}, "NOK", (80, 80)),
        ({OK: 1}, "OK", (100, 100)),
        ({NOK: 1}, "NOK", (0, 0)),
        ({OK: 1, NOK: 1}, "NOK", (50, 50)),
        ({OK: 7, NOK: 1, INCONCLUSIVE: 2}, "INCONCLUSIVE", (70, 90)),
        ({INCONCLUSIVE: 3}, "NO_DATA", ()),
    ],
)
def test_a_share_counts_an_undecided_try_both_ways(trials, state, per_cent):
    assert share(limit("at_least", 90), Counter(trials)) == (state, per_cent)


@pytest.mark.parametrize(
    ("verdict", "interval", "state"),
    [
        (OK, (1, 3), "OK"),
        (OK, (2, 4), "INCONCLUSIVE"),
        (OK, (4, 5), "NOK"),
        (NOK, (1, 2), "OK"),  # the check's own limit is stricter than the indicator's
        (INCONCLUSIVE, (1, 2), "INCONCLUSIVE"),
        (INCONCLUSIVE, (4, 5), "NOK"),
    ],
)
def test_a_time_is_held_against_the_indicators_limit_and_a_doubted_one_is_never_ok(verdict, interval, state):
    assert timed(limit("at_most", 3), CheckResult("a", verdict), interval) == state


@pytest.mark.parametrize(("verdict", "state"), [(OK, "NO_DATA"), (NOK, "NOK"), (INCONCLUSIVE, "INCONCLUSIVE")])
def test_a_result_that_was_not_timed_can_fail_and_cannot_pass(verdict, state):
    assert timed(limit("at_most", 3), CheckResult("a", verdict), None) == state


@pytest.mark.parametrize(
    ("by_check", "state"),
    [
        ([["OK", "NO_DATA"], ["OK"]], "OK"),
        ([["OK"], ["NO_DATA"]], "INCOMPLETE"),
        ([["OK"], ["OK", "INCONCLUSIVE"]], "INCONCLUSIVE"),
        ([["INCONCLUSIVE"], ["OK", "NOK"]], "NOK"),
        ([["NO_DATA"]], "NO_DATA"),
        ([], "NO_DATA"),
    ],
)
def test_every_time_must_meet_the_limit_and_every_marked_check_must_have_been_timed(by_check, state):
    assert all_timed([set(map(IndicatorState, each)) for each in by_check]) == state


def faults(events, km, days_missing=False):
    """At most 2 in 10,000 km."""
    ratio = Ratio("faults", "km", 10_000, False, 20)
    return logged(limit("at_most", 2), ratio, Fraction(events), Fraction(km), days_missing=days_missing)


def distance(events, km):
    """At least 5 times 10,000 km between faults."""
    ratio = Ratio("faults", "km", 10_000, True, 20)
    return logged(limit("at_least", 5), ratio, Fraction(events), Fraction(km), days_missing=False)


def test_a_ratio_is_events_for_so_much_running():
    assert [faults(each, 20_000) for each in (0, 4, 6)] == [("OK", 0), ("OK", 2), ("NOK", 3)]


def test_an_inverse_ratio_is_running_for_each_event():
    assert [distance(each, 100_000) for each in (2, 5)] == [("OK", 5), ("NOK", 2)]


def test_without_an_event_the_running_so_far_passes_or_says_nothing():
    assert [distance(0, km) for km in (50_000, 40_000)] == [("OK", 5), ("NO_DATA", 4)]


def test_a_share_of_nothing_fails_a_lower_limit():
    ratio = Ratio("on_time", "runs", 100, False, 20)
    assert logged(limit("at_least", 98), ratio, Fraction(0), Fraction(50), days_missing=False) == ("NOK", 0)


def test_a_log_with_days_missing_is_incomplete():
    assert faults(0, 20_000, days_missing=True) == ("INCOMPLETE", 0)


def test_a_try_that_was_judged_several_times_has_failed_if_it_ever_did_and_is_else_decided_by_any():
    assert one_trial([OK, NOK, OK]) is NOK
    assert one_trial([INCONCLUSIVE, OK, NOT_RUN]) is OK
    assert one_trial([NOT_RUN, INCONCLUSIVE]) is INCONCLUSIVE
    assert one_trial([NA]) is NOT_RUN


def test_a_looser_limit_gives_no_ok_until_it_is_approved():
    assert state_under(LOOSER, IndicatorState.OK) == "INCOMPLETE"
    assert state_under(LOOSER, IndicatorState.NOK) == "NOK"
    assert state_under(replace(LOOSER, state=DeviationState.APPROVED), IndicatorState.OK) == "OK"
