"""Indicators from the recorded checks that name them under `indicator`."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date
from functools import cache, partial
from typing import Any

from faoctl.errors import InputError
from faoctl.record import AttemptDetail, Record
from faoctl.record.verdicts import check_verdicts, snapshot_of
from faoctl.reports.extract import day_of
from faoctl.reports.indicators.row import IndicatorRow
from faoctl.reports.words import listed
from faoctl.results.attempts import Attempt
from faoctl.results.checks import CheckResult, Verdict
from faoctl.results.entries import EventEntry, EventKind
from faoctl.results.indicators import IndicatorState, all_timed, one_trial, share, timed, trial
from faoctl.results.wording import delay_text
from faoctl.spec.indicators import exact
from faoctl.text import EMPTY, Text
from faoctl.units import Quantity

_Node = Mapping[str, Any]  # of a scenario's snapshot
_Interval = tuple[float, float]


class MarkedChecks:
    """The results of the checks that name an indicator."""

    def __init__(self, record: Record, since: date | None, until: date | None) -> None:
        self._record, self._verdicts = record, cache(partial(check_verdicts, record))
        self._reuse = record.decisions().logs
        versions: defaultdict[tuple[str, str], list[Attempt]] = defaultdict(list)
        for attempt in record.attempts():
            in_time = (since or date.min) <= day_of(attempt.started) <= (until or date.max)
            if attempt.on_this_site and in_time:
                versions[attempt.scenario, attempt.version].append(attempt)
        # Attempts of one version ran the same checks, so one snapshot serves them all.
        self._groups = [(snapshot_of(record, attempts[-1].id), attempts) for attempts in versions.values()]

    def successes(self, empty: IndicatorRow) -> IndicatorRow:
        """Over every attempt: a retest is one more trial, and takes no failure back."""
        tries: defaultdict[tuple[str, str], list[Verdict]] = defaultdict(list)
        for section, _, check, attempts in self._marked(empty.indicator.checks):
            for attempt in attempts:
                if attempt.id not in self._reuse.borrowed:
                    verdict = trial(section, check["id"], self._verdicts(attempt.scenario)[attempt.id])
                    tries[self._reuse.repeated.get(attempt.id, attempt.id), check["id"]].append(verdict)
        seen = Counter(map(one_trial, tries.values()))
        good, bad, unknown = seen[Verdict.OK], seen[Verdict.NOK], seen[Verdict.INCONCLUSIVE]
        trials = good + bad + unknown
        standing = replace(empty, counts={"trials": trials, "succeeded": good, "failed": bad, "inconclusive": unknown})
        state, ends = share(empty.limit, seen)
        if not ends:
            return replace(standing, remark=_undecided(unknown))
        return replace(
            standing,
            state=state,
            value=ends[0],
            value_text=Text.join(dict.fromkeys(map(standing.shown, ends)), Text.of(" – ")),
            basis=Text("{good} of {all} succeeded", "{all} 次中成功 {good} 次").format(good=good, all=trials),
            remark=_undecided(unknown),
        )

    def times(self, empty: IndicatorRow) -> IndicatorRow:
        """Over the results that stand: each must meet the limit, and a retest takes its case's place."""
        states: Counter[IndicatorState] = Counter()
        intervals: list[_Interval] = []
        by_check: defaultdict[tuple[str, str], set[IndicatorState]] = defaultdict(set)
        too_late = False  # a failure whose time is not known
        for detail, step, check, stale in self._standing_results(empty.indicator.checks):
            result = _result(detail, check["id"])
            interval = None if stale else _interval(detail, step, check, result)
            state = timed(empty.limit, result, interval)
            states[state] += 1
            too_late |= state is IndicatorState.NOK and not interval
            intervals += [interval] if interval else []
            by_check[detail.attempt.scenario, check["id"]].add(state)
        unmeasured = states.pop(IndicatorState.NO_DATA, 0)
        good, bad, unknown = states[IndicatorState.OK], states[IndicatorState.NOK], states[IndicatorState.INCONCLUSIVE]
        worst = max(intervals, key=lambda interval: interval[1], default=None)
        longest = Text("longest {t}", "最长 {t}").format(t=delay_text(worst)) if worst else EMPTY
        basis = Text("{good} of {all} within the limit", "{all} 次中 {good} 次达标").format(
            good=good, all=states.total()
        )
        unused = Text("not timed, or due for retest: {n}", "{n} 次未计时或需复测").format(n=unmeasured)
        return replace(
            empty,
            state=all_timed(by_check.values()),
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
        for section, step, check, attempts in self._marked(name):
            for attempt in attempts:
                case = cases.get(attempt.case_key)
                if case and attempt.id == case.decided_by(section["id"], check["id"]):
                    yield self._record.attempt(attempt.id), step, check, case.retest_due


def _undecided(count: int) -> Text:
    return Text("inconclusive: {n}", "{n} 次无法判定").format(n=count) if count else EMPTY


def _result(detail: AttemptDetail, check: str) -> CheckResult:
    answers = detail.answers.get(check)
    return answers[-1].result if answers else CheckResult(check, Verdict.NOT_RUN)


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
    for event in detail.entries(EventEntry):
        if event.kind in (EventKind.STEP, EventKind.SECTION):
            inside = event.step == number
        sent += inside and event.kind == EventKind.COMMAND
    return sent
