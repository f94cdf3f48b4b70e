"""Judges one automatic check from a watch's frames. The rules are set out in docs/judging.md."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from faoctl.engine.evaluation import ALREADY_THERE, Evaluation, Evaluator, shows_a_change
from faoctl.engine.evidence import Evidence
from faoctl.engine.protocols import Driver
from faoctl.engine.watch import Frame
from faoctl.results.checks import CheckResult, Sample, Verdict
from faoctl.spec.model import Check, Condition
from faoctl.spec.target import Target
from faoctl.text import EMPTY, Text
from faoctl.units import format_seconds

_EPSILON = 1e-7  # float noise in sums of seconds; far below anything a link can resolve


class Moment(NamedTuple):
    """When something happened: an action, the end of a step, or a check being met.

    Frames are named by index as well as time because in virtual time an action takes no time at all.
    """

    lo: float  # it happened at some instant from `lo` to `hi`
    hi: float
    opened: int  # the first frame that can show what it caused; earlier ones are "before"
    fresh: int  # the first frame that is surely not from before it,
    fresh_time: float  # provided that its read began no sooner than this
    by_person: bool = False  # the time is a person's confirmation, so the thing itself came some time before
    since: float = -math.inf  # a change is put down to it only if the point was still without the value about then

    def precedes(self, index: int, evaluation: Evaluation) -> bool:
        """Whether the readings are surely not from before it. Those of one frame count as taken together."""
        if index == self.fresh:
            return evaluation.earliest >= self.fresh_time
        return index > self.fresh and evaluation.earliest >= max(self.fresh_time, self.hi - _EPSILON)


class Judge:
    def __init__(
        self, check: Check, condition: Condition, drivers: Sequence[Driver], frames: list[Frame], start: Moment
    ) -> None:
        self.result: CheckResult | None = None
        self.moment: Moment | None = None  # when it was met, for checks that count from this one
        self.unmet_before = start.opened  # the frames before this one were read while it was not yet met

        self.check, self.condition = check, condition
        self._timing, self._frames, self._start = check.timing, frames, start
        self._source = ", ".join(dict.fromkeys(driver.name for driver in drivers))
        self._exact = all(driver.continuous for driver in drivers)
        self._max_gap = math.inf if self._exact else max(driver.max_gap for driver in drivers)
        self._targets = {leaf.target: None for leaf in condition.leaves}
        self._states = [leaf.target for leaf in condition.leaves if leaf.limit.comparison != "becomes"]
        self._latest = _last_samples(frames, start.opened, self._targets)
        self._evidence = Evidence(condition)
        for sample in self._latest.values():
            self._evidence.add(sample)
        self._evaluator = Evaluator(condition, self._latest, start.since, self._max_gap)
        self._counts_at_once = shows_a_change(condition)
        self._next = start.opened
        self._doubt = EMPTY  # the first stretch that could not be observed
        self._delay: tuple[float, float] | None = None
        self._end: Moment | None = None  # of the span
        self._end_doubt = EMPTY  # why that is not the end that the check names
        self._met_since: float | None = start.since  # when the present run of readings that meet it was first seen

        before = self._evaluator.evaluate(self._latest) if len(self._latest) == len(self._targets) else None
        self._seen = before.oldest if before else start.lo
        self._unmet_at = before.earliest if before and before.met is False else None
        if not (before and before.met):
            self._met_since = None
        self._holding = self._timing.holds and self._timing.within is None
        self._held = False  # a reading of the span has met it
        self._held_from = -math.inf  # with `within`, when it was reached
        if self._holding:
            # What was already so before an action is watched while the action is carried out, too.
            self._counts_at_once = bool(before and before.met) and not self._timing.after
            self._begin_span(start)
            if not (self._counts_at_once or self._counts_from_readings):
                self._seen = max(self._seen, start.fresh_time)
        elif self._evaluator.hopeless:
            self._decide(Verdict.INCONCLUSIVE, ALREADY_THERE)

    @property
    def wake_at(self) -> float:
        """The time from which a sample would settle it; infinite while the end of its span is not known."""
        if self._holding:
            return self._end.hi if self._end else math.inf
        return self._start.hi + (self._timing.within or 0)

    @property
    def _counts_from_readings(self) -> bool:
        return bool(self._timing.after) and not self._start.by_person

    @property
    def end_unknown(self) -> bool:
        return self._end is None

    def end_span(self, end: Moment, doubt: Text = EMPTY) -> None:
        self._end, self._end_doubt = end, doubt

    def advance(self, limit: float = math.inf) -> None:
        """Take in new frames. A span takes only those before `limit`."""
        frames = self._frames
        while self.result is None and self._next < len(frames) and (self._next < limit or not self._holding):
            index, frame = self._next, frames[self._next]
            self._next += 1
            news = [frame[target] for target in self._targets if target in frame]
            for sample in news:
                self._latest[sample.target] = sample
                self._evidence.add(sample)
            if news and len(self._latest) == len(self._targets):
                self._take(index, self._evaluator.evaluate(self._latest))

    def _take(self, index: int, evaluation: Evaluation) -> None:
        fresh = index >= self._start.fresh if self._exact else self._start.precedes(index, evaluation)
        if not evaluation.met:
            self._met_since = None
        elif self._met_since is None:
            self._met_since = evaluation.latest
        if not self._holding:
            self._reach(index, evaluation, fresh)
        elif fresh or self._counts_at_once or self._timing.within is not None:
            self._hold(index, evaluation, fresh)
        elif self._counts_from_readings and not self._exact:
            self._before_span(evaluation)
        self._seen = max(self._seen, evaluation.oldest)

    def _reach(self, index: int, evaluation: Evaluation, fresh: bool) -> None:
        within = self._timing.within
        if within is None:
            if fresh and evaluation.met:
                self.moment = self._met(index, evaluation)
                self._decide(Verdict.OK)
            elif fresh:
                self._decide(Verdict.INCONCLUSIVE if evaluation.met is None else Verdict.NOK, evaluation.why_unknown)
            return
        if fresh or self._counts_at_once:
            self._note_doubt(evaluation, self._max_gap)
        deadline = self._start.hi + within - _EPSILON
        if evaluation.met and (fresh or (self._counts_at_once and self._states_are_new())):
            self._reached(index, evaluation, within)
        elif evaluation.met is False:
            self.unmet_before = index + 1
            if not self._doubt:
                self._unmet_at = evaluation.earliest
            if fresh and evaluation.earliest >= deadline and self._doubt:
                self._decide(Verdict.INCONCLUSIVE, self._doubt)
            elif fresh and evaluation.earliest >= deadline:
                self._decide(Verdict.NOK, _late(within))
        elif evaluation.met is None and index >= self._start.fresh and evaluation.latest >= deadline:
            self._decide(Verdict.INCONCLUSIVE, evaluation.why_unknown)

    def _states_are_new(self) -> bool:
        """What must be so along with a change is not taken from a reading older than the action."""
        return all(self._latest[target].earliest >= self._start.since for target in self._states)

    def _reached(self, index: int, evaluation: Evaluation, within: float) -> None:
        moment, start, soonest = self._met(index, evaluation), self._start, self._timing.not_before or 0
        least, most = max(moment.lo - start.hi, 0), max(moment.hi - start.lo, 0)
        self._delay = (round(least, 6), round(most, 6))
        if least > within + _EPSILON:
            self._decide(Verdict.NOK, _late(within))
        elif most < soonest - _EPSILON and not start.by_person:
            self._decide(Verdict.NOK, Text("met sooner than {t}", "早于 {t} 满足").format(t=format_seconds(soonest)))
        elif most > within + _EPSILON or least < soonest - _EPSILON:
            self.moment = moment
            coarse = Text("the readings cannot tell whether that is {limit}", "现有读数无法判定是否满足“{limit}”")
            self._decide(Verdict.INCONCLUSIVE, self._doubt or coarse.format(limit=self._timing.text))
        elif self._timing.holds:
            self._holding, self._held_from, self._doubt = True, moment.since, EMPTY
            self._note_held()
            self._begin_span(moment if moment.hi > start.hi else start)
        else:
            self.moment = moment
            self._decide(Verdict.OK)

    def _met(self, index: int, evaluation: Evaluation) -> Moment:
        if self._unmet_at is None:  # never seen unmet: it has been so since the start, or since before
            lo = min(self._start.lo, evaluation.latest)
        else:
            lo = evaluation.latest if self._exact and not self._doubt else self._unmet_at
        since = evaluation.latest if self._met_since is None else self._met_since
        return Moment(lo, evaluation.latest, self.unmet_before, index, evaluation.earliest, since=since)

    def _begin_span(self, start: Moment) -> None:
        span = self._timing.span
        if span is not None:
            self._end = Moment(start.lo + span, start.hi + span, 0, -1, 0)

    def _before_span(self, evaluation: Evaluation) -> None:
        """While it is not known whether the other check is met, the span may have begun."""
        if evaluation.met is not None:
            self._note_doubt(evaluation, self._max_gap)
        if not evaluation.met and self._start.lo < evaluation.latest < self._start.since - self._max_gap:
            unknown = Text("not held while '{id}' may have been met", "在“{id}”可能已满足期间未保持")
            self._doubt = self._doubt or unknown.format(id=self._timing.after)

    def _hold(self, index: int, evaluation: Evaluation, fresh: bool) -> None:
        end = self._end
        over = end is not None and fresh and end.precedes(index, evaluation)
        if end is not None and over and self._exact and self._held:
            self._end_of_span(index, end, evaluation)  # nothing changed before this instant
            return
        if end is None or evaluation.latest < end.lo:
            self.unmet_before = index + 1
        self._note_doubt(evaluation, min(self._max_gap, self._timing.span or math.inf))
        if evaluation.met is False:
            if self._exact or end is None or index < end.opened or evaluation.latest <= end.lo:
                at = format_seconds(max(evaluation.latest - self._start.lo, 0))
                self._decide(Verdict.NOK, Text("not held: broken after {at}", "未保持：{at} 时不满足").format(at=at))
                return
            late = Text("it changed too near the end of the span to tell", "变化发生在时段末尾附近，无法判定")
            self._doubt = self._doubt or late
        elif evaluation.met:
            self._note_held()
        if end is not None and over:
            self._end_of_span(index, end, evaluation)

    def _end_of_span(self, index: int, end: Moment, evaluation: Evaluation) -> None:
        doubt = self._doubt or self._end_doubt
        if not doubt and self._timing.until and self._held_from > end.hi:
            doubt = Text("first seen only after '{id}'", "在“{id}”之后才观察到").format(id=self._timing.until)
        self.moment = Moment(end.lo, end.hi, self.unmet_before, index, evaluation.earliest, since=end.hi)
        self._decide(Verdict.INCONCLUSIVE if doubt else Verdict.OK, doubt)

    def _note_held(self) -> None:
        self._held = True
        self._evidence.held()

    def _note_doubt(self, evaluation: Evaluation, max_gap: float) -> None:
        gap = evaluation.latest - self._seen
        if self._doubt:
            return
        if evaluation.met is None:
            self._doubt = evaluation.why_unknown
        elif gap > max_gap + _EPSILON and not self._exact:
            message = Text(
                "a gap of {gap} between readings, where {most} is allowed", "两次读数间隔 {gap}，允许值为 {most}"
            )
            self._doubt = message.format(gap=format_seconds(gap), most=format_seconds(max_gap))

    def _decide(self, verdict: Verdict, reason: Text = EMPTY) -> None:
        observed, unit = self._evidence.observed(held=verdict is Verdict.OK)
        if verdict is Verdict.NOK and (unmet := self._evidence.unmet_parts()):
            reason = Text.join(filter(None, (reason, unmet)))
        self.result = CheckResult(
            self.check.id,
            verdict,
            source=self._source,
            observed=observed,
            unit=unit,
            delay=self._delay,
            reason=reason,
            samples=self._evidence.samples(self._start.lo),
        )


def _late(within: float) -> Text:
    return Text("not met within {t}", "{t} 内未满足").format(t=format_seconds(within))


def _last_samples(frames: list[Frame], before: int, targets: dict[Target, None]) -> dict[Target, Sample]:
    found: dict[Target, Sample] = {}
    for index in range(before - 1, -1, -1):
        for target in targets:
            if target in frames[index] and target not in found:
                found[target] = frames[index][target]
        if len(found) == len(targets):
            break
    return found
