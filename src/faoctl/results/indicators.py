"""The verdict on an indicator: a share of successes, the longest of some times, or a ratio from the daily log."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from enum import StrEnum
from fractions import Fraction
from typing import Any

from faoctl.results.checks import CheckResult, Verdict
from faoctl.results.deviations import Deviation
from faoctl.results.limits import Node
from faoctl.spec.indicators import Ratio, exact
from faoctl.spec.values import Limit


class IndicatorState(StrEnum):
    """How an indicator stands."""

    OK = "OK"
    NOK = "NOK"
    INCONCLUSIVE = "INCONCLUSIVE"  # the data allow both a pass and a failure
    INCOMPLETE = "INCOMPLETE"  # some of the data are missing, or a looser limit is not approved
    NO_DATA = "NO_DATA"


def state_between(limit: Limit, low: Fraction, high: Fraction) -> IndicatorState:
    """Of a value that is only known to lie in this interval."""
    bound: Any = exact(float(limit.operands[0]))
    met = {replace(limit, operands=(bound,)).met_by(value) for value in (low, high)}
    return IndicatorState.INCONCLUSIVE if len(met) > 1 else IndicatorState.OK if True in met else IndicatorState.NOK


def state_under(looser_limit: Deviation, state: IndicatorState) -> IndicatorState:
    """Meeting a looser limit is no pass until a supervisor has approved that limit."""
    return IndicatorState.INCOMPLETE if looser_limit.blocks and state is IndicatorState.OK else state


def trial(section: Node, check: str, verdicts: Mapping[str, Verdict]) -> Verdict:
    """How one try went that a share counts, such as a wake-up.

    If its marked check was not judged, the try has failed with any check since the last action, or with the one that
    it counts from. So a failure counts however the run ended.
    """
    verdict = verdicts.get(check, Verdict.NOT_RUN)
    if verdict not in (Verdict.NOT_RUN, Verdict.NA):
        return verdict
    since_action: list[Node] = []
    for step in section["steps"]:
        since_action = [*([] if step["do"] else since_action), *step["checks"]]
        if marked := [each for each in step["checks"] if each["id"] == check]:
            break
    seen = {verdicts.get(each["id"]) for each in since_action}
    if after := marked[0]["timing"]["after"]:
        seen.add(trial(section, after, verdicts))
    return next((each for each in (Verdict.NOK, Verdict.INCONCLUSIVE) if each in seen), verdict)


def one_trial(judgings: Collection[Verdict]) -> Verdict:
    """Of a try whose log was judged several times. Judging it again can decide it, but takes no failure back."""
    return next((each for each in (Verdict.NOK, Verdict.OK, Verdict.INCONCLUSIVE) if each in judgings), Verdict.NOT_RUN)


def share(limit: Limit, trials: Counter[Verdict]) -> tuple[IndicatorState, Sequence[Fraction]]:
    """The state, and the per cent that succeeded at least and at most; none without a try that was decided."""
    good, bad, unknown = trials[Verdict.OK], trials[Verdict.NOK], trials[Verdict.INCONCLUSIVE]
    if not good + bad:
        return IndicatorState.NO_DATA, ()
    low, high = (Fraction(100 * count, good + bad + unknown) for count in (good, good + unknown))
    return state_between(limit, low, high), (low, high)


def timed(limit: Limit, result: CheckResult, interval: tuple[float, float] | None) -> IndicatorState:
    """Of one result, given the seconds that it took if they are known."""
    if interval is None:
        known = {Verdict.NOK: IndicatorState.NOK, Verdict.INCONCLUSIVE: IndicatorState.INCONCLUSIVE}
        return known.get(result.verdict, IndicatorState.NO_DATA)
    state = state_between(limit, exact(interval[0]), exact(interval[1]))
    doubted = state is IndicatorState.OK and result.verdict is Verdict.INCONCLUSIVE
    return IndicatorState.INCONCLUSIVE if doubted else state


def all_timed(by_check: Collection[Collection[IndicatorState]]) -> IndicatorState:
    """Each time must meet the limit, and each marked check must have been timed somewhere."""
    seen = {state for states in by_check for state in states}
    for state in (IndicatorState.NOK, IndicatorState.INCONCLUSIVE):
        if state in seen:
            return state
    if IndicatorState.OK not in seen:
        return IndicatorState.NO_DATA
    return IndicatorState.OK if all(IndicatorState.OK in states for states in by_check) else IndicatorState.INCOMPLETE


def logged(
    limit: Limit, ratio: Ratio, events: Fraction, running: Fraction, *, days_missing: bool
) -> tuple[IndicatorState, Fraction]:
    """With no event at all, the running per event is at least what one event would have left."""
    value = running / max(events, Fraction(1)) / ratio.per if ratio.inverse else events * ratio.per / running
    state = state_between(limit, value, value)
    if ratio.inverse and not events and state is not IndicatorState.OK:
        state = IndicatorState.NO_DATA
    return IndicatorState.INCOMPLETE if days_missing else state, value
