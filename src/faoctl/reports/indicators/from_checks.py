"""Indicators from the recorded checks that name them under `indicator`."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date
from fractions import Fraction
from functools import cache, partial
from typing import Any

from faoctl.engine.protocols import EventKind
from faoctl.errors import InputError
from faoctl.record import Attempt, AttemptDetail, Record
from faoctl.record.facts import Kind
from faoctl.record.punch import punch_items, standing_noks
from faoctl.record.verdicts import check_verdicts, snapshot_of
from faoctl.reports.extract import day_of
from faoctl.reports.indicators.standing import Standing, State
from faoctl.reports.words import listed
from faoctl.results.checks import CheckResult, Verdict
from faoctl.results.wording import delay_text
from faoctl.spec.indicators import exact
from faoctl.text import EMPTY, Text
from faoctl.units import Quantity

_Node = Mapping[str, Any]  # of a scenario's snapshot
_Interval = tuple[float, float]


class MarkedChecks:
    def __init__(self, record: Record, since: date | None, until: date | None) -> None:
        self._record, self._verdicts = record, cache(partial(check_verdicts, record))
        versions: defaultdict[tuple[str, str], list[Attempt]] = defaultdict(list)
        for attempt in record.attempts():
            in_time = (since or date.min) <= day_of(attempt.started) <= (until or date.max)
            if attempt.simulated == record.simulated and in_time:
                versions[attempt.scenario, attempt.version].append(attempt)
        # Attempts of one version ran the same checks, so one snapshot serves them all.
        self._groups = [(snapshot_of(record, attempts[-1].id), attempts) for attempts in versions.values()]

    def successes(self, empty: Standing) -> Standing:
        """Over every attempt: a retest is one more trial, and takes no failure back."""
        seen: Counter[Verdict] = Counter()
        for section, _, check, attempts in self._marked(empty.indicator.checks):
            for attempt in attempts:
                seen[_trial(section, check, self._verdicts(attempt.scenario)[attempt.id])] += 1
        good, bad, unknown = seen[Verdict.OK], seen[Verdict.NOK], seen[Verdict.INCONCLUSIVE]
        trials = good + bad + unknown
        standing = replace(empty, counts={"trials": trials, "succeeded": good, "failed": bad, "inconclusive": unknown})
        if not good + bad:
            return replace(standing, remark=_undecided(unknown))
        low, high = Fraction(100 * good, trials), Fraction(100 * (good + unknown), trials)
        return replace(
            standing,
            state=standing.between(low, high),
            value=low,
            value_text=Text.join(dict.fromkeys(map(standing.shown, (low, high))), Text.of(" – ")),
            basis=Text("{good} of {all} succeeded", "{all} 次中成功 {good} 次").format(good=good, all=trials),
            remark=_undecided(unknown),
        )

    def times(self, empty: Standing) -> Standing:
        """Over the results that stand: each must meet the limit, and a retest takes its case's place."""
        states: Counter[State] = Counter()
        intervals: list[_Interval] = []
        measured: dict[tuple[str, str], bool] = {}
        too_late = False  # a failure whose time is not known
        for detail, step, check, stale in self._standing_results(empty.indicator.checks):
            result = _result(detail, check["id"])
            interval = None if stale else _interval(detail, step, check, result)
            state = _judged(empty, result, interval)
            states[state] += 1
            too_late |= state is State.NOK and not interval
            intervals += [interval] if interval else []
            key = (detail.attempt.scenario, check["id"])
            measured[key] = measured.get(key, False) or state is not State.NO_DATA
        unmeasured = states.pop(State.NO_DATA, 0)
        state = next((each for each in (State.NOK, State.INCONCLUSIVE, State.OK) if states[each]), State.NO_DATA)
        good, bad, unknown = states[State.OK], states[State.NOK], states[State.INCONCLUSIVE]
        worst = max(intervals, key=lambda interval: interval[1], default=None)
        longest = Text("longest {t}", "最长 {t}").format(t=delay_text(worst)) if worst else EMPTY
        basis = Text("{good} of {all} within the limit", "{all} 次中 {good} 次达标").format(
            good=good, all=states.total()
        )
        unused = Text("not timed, or due for retest: {n}", "{n} 次未计时或需复测").format(n=unmeasured)
        return replace(
            empty,
            state=State.INCOMPLETE if state is State.OK and not all(measured.values()) else state,
            value=exact(worst[1]) if worst and not too_late else None,
            value_text=Text("over the limit", "超过限值") if too_late else longest,
            counts={"met": good, "exceeded": bad, "inconclusive": unknown, "not_measured": unmeasured},
            basis=basis if states.total() else EMPTY,
            remark=listed((_undecided(unknown), unmeasured and unused)),
        )

    def _marked(self, name: str) -> Iterator[tuple[_Node, _Node, _Node, list[Attempt]]]:
        """Section, step, check, and the attempts that ran them."""
        for snapshot, attempts in self._groups:
            for section in snapshot["sections"]:
                for step in section["steps"]:
                    for check in step["checks"]:
                        if check.get("indicator") == name:
                            yield section, step, check, attempts

    def _standing_results(self, name: str) -> Iterator[tuple[AttemptDetail, _Node, _Node, bool]]:
        """Attempt, step, check, and whether the case is due for retest."""
        cases = {case.key: case for case in self._record.case_states()}
        failed_in = standing_noks(punch_items(self._record))
        for section, step, check, attempts in self._marked(name):
            for attempt in attempts:
                case = cases.get(attempt.case_key)
                if case and attempt.id == failed_in.get((case.key, check["id"]), case.deciding.get(section["id"])):
                    yield self._record.attempt(attempt.id), step, check, case.retest_due


def _undecided(count: int) -> Text:
    return Text("inconclusive: {n}", "{n} 次无法判定").format(n=count) if count else EMPTY


def _trial(section: _Node, check: _Node, verdicts: Mapping[str, Verdict]) -> Verdict:
    """A check that was never judged because the one that it counts from failed has failed with it."""
    verdict = verdicts.get(check["id"], Verdict.NOT_RUN)
    if verdict is not Verdict.NOT_RUN or not (after := check["timing"]["after"]):
        return verdict
    earlier = next(each for step in section["steps"] for each in step["checks"] if each["id"] == after)
    cause = _trial(section, earlier, verdicts)
    return cause if cause in (Verdict.NOK, Verdict.INCONCLUSIVE) else Verdict.NOT_RUN


def _result(detail: AttemptDetail, check: str) -> CheckResult:
    answers = detail.answers.get(check)
    return answers[-1].result if answers else CheckResult(check, Verdict.NOT_RUN)


def _judged(standing: Standing, result: CheckResult, interval: _Interval | None) -> State:
    if interval is None:
        return {Verdict.NOK: State.NOK, Verdict.INCONCLUSIVE: State.INCONCLUSIVE}.get(result.verdict, State.NO_DATA)
    state = standing.between(exact(interval[0]), exact(interval[1]))
    return State.INCONCLUSIVE if state is State.OK and result.verdict is Verdict.INCONCLUSIVE else state


def _interval(detail: AttemptDetail, step: _Node, check: _Node, result: CheckResult) -> _Interval | None:
    """The seconds that it took, at least and at most; none unless both its start and its end were observed."""
    if check["measure"] and isinstance(result.observed, int | float) and result.verdict is not Verdict.NA:
        with suppress(InputError):
            seconds = Quantity(result.observed, result.unit).to("s")
            return (seconds, seconds) if seconds >= 0 else None
    if after := check["timing"]["after"]:
        started = _seen_to_change(_result(detail, after))
    else:
        started = 0 < len(step["do"]) <= _commands_sent(detail, step["number"])
    return result.delay if started and _seen_to_change(result) else None


def _seen_to_change(result: CheckResult) -> bool:
    values = {(sample.target, sample.value) for sample in result.samples if not sample.error}
    return not result.by and len(values) > len({target for target, _ in values})


def _commands_sent(detail: AttemptDetail, number: int) -> int:
    """Over a link, in that step. What a person did was confirmed some time after it happened."""
    sent, inside = 0, False
    for event in (fact.data for fact in detail.facts if fact.kind == Kind.EVENT):
        if event["kind"] in (EventKind.STEP, EventKind.SECTION):
            inside = event.get("step") == number
        sent += inside and event["kind"] == EventKind.COMMAND
    return sent
