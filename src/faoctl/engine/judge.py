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
from faoctl.spec.phrases import quoted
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
        in_order = index == self.fresh or (index > self.fresh and not _exceeds(self.hi, evaluation.earliest))
        return in_order and evaluation.earliest >= self.fresh_time


class Judge:
    """Takes in frames until it has a `result`: first to see the condition reached, then to see it held."""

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
        self._targets = {leaf.target for leaf in condition.leaves}
        self._states = [leaf.target for leaf in condition.leaves if not leaf.limit.kind.change]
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

        before = self._evaluate() or Evaluation(None, start.lo, start.lo, start.lo)
        self._seen = before.oldest
        self._unmet_at = before.earliest if before.met is False else None
        self._met_since = start.since if before.met else math.inf  # the start of this run of readings that meet it
        self._watched_from = start.lo  # or from earlier, where earlier readings count
        self._holding = self._timing.holds and self._timing.within is None
        self._held = False  # a reading of the span has met it
        self._held_from = -math.inf  # with `within`, when it was reached
        if self._holding:
            # What was already so before an action is watched while the action is carried out, too.
            self._counts_at_once = bool(before.met) and not self._timing.after
            self._begin_span(start)
            if not (self._counts_at_once or self._counts_from_readings):
                self._seen = start.fresh_time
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
            if news and (evaluation := self._evaluate()):
                self._take(index, evaluation)

    def _evaluate(self) -> Evaluation | None:
        """None until every point has been read."""
        return self._evaluator.evaluate(self._latest) if len(self._latest) == len(self._targets) else None

    def _take(self, index: int, evaluation: Evaluation) -> None:
        fresh = index >= self._start.fresh if self._exact else self._start.precedes(index, evaluation)
        if not evaluation.met:
            self._met_since = math.inf
        elif self._met_since == math.inf:
            self._met_since = evaluation.latest
        counts = fresh or self._counts_at_once or self._held
        if not self._holding:
            self._reach(index, evaluation, fresh)
        elif counts:
            self._hold(index, evaluation, fresh)
        elif self._counts_from_readings and not self._exact:
            self._before_span(evaluation)
        # A reading that does not count says nothing of the time after the start, however late its reply comes.
        self._seen = max(self._seen, evaluation.oldest if counts else min(evaluation.oldest, self._start.hi))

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
            self._watched_from = min(self._watched_from, evaluation.earliest)
            self._note_doubt(evaluation, self._max_gap)
        deadline = self._start.hi + within
        if evaluation.met and (fresh or (self._counts_at_once and self._states_are_new())):
            self._reached(index, evaluation, within)
        elif evaluation.met is False:
            self.unmet_before = index + 1
            if not self._doubt:
                self._unmet_at = evaluation.earliest
            if fresh and not _exceeds(deadline, evaluation.earliest):
                self._decide(Verdict.INCONCLUSIVE if self._doubt else Verdict.NOK, self._doubt or _late(within))
        elif evaluation.met is None and index >= self._start.fresh and not _exceeds(deadline, evaluation.latest):
            self._decide(Verdict.INCONCLUSIVE, evaluation.why_unknown)

    def _states_are_new(self) -> bool:
        """What must be so along with a change is not taken from a reading older than the action."""
        return all(self._latest[target].earliest >= self._start.since for target in self._states)

    def _reached(self, index: int, evaluation: Evaluation, within: float) -> None:
        moment, start, soonest = self._met(index, evaluation), self._start, self._timing.not_before or 0
        least, most = max(moment.lo - start.hi, 0), max(moment.hi - start.lo, 0)
        self._delay = (round(least, 6), round(most, 6))
        if _exceeds(least, within):
            self._decide(Verdict.NOK, _late(within))
        elif _exceeds(soonest, most) and not start.by_person:
            self._decide(Verdict.NOK, Text("met sooner than {t}", "早于 {t} 满足").format(t=format_seconds(soonest)))
        elif _exceeds(most, within) or _exceeds(soonest, least):
            self.moment = None if self._timing.holds else moment  # a span is met at its end, which was not seen
            coarse = Text(
                "the readings cannot tell whether that is {limit}", "现有读数无法判定是否满足时间要求（{limit}）"
            )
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
            lo = self._watched_from
        else:
            lo = evaluation.latest if self._exact and not self._doubt else self._unmet_at
        return Moment(lo, evaluation.latest, self.unmet_before, index, evaluation.earliest, since=self._met_since)

    def _begin_span(self, start: Moment) -> None:
        span = self._timing.span
        if span is not None:
            end = start.hi + span
            self._end = start._replace(lo=start.lo + span, hi=end, fresh_time=end - _EPSILON)

    def _before_span(self, evaluation: Evaluation) -> None:
        """While it is not known whether the other check is met, the span may have begun."""
        if evaluation.met is not None:
            self._note_doubt(evaluation, self._max_gap)
        if not evaluation.met and self._start.lo < evaluation.latest < self._start.since - self._max_gap:
            unknown = Text("not held at a time when {other} may have been met", "未保持，而当时{other}可能已满足")
            self._doubt = self._doubt or unknown.format(other=quoted(self._timing.after_text))

    def _hold(self, index: int, evaluation: Evaluation, fresh: bool) -> None:
        end = self._end
        passed = end if end and fresh and end.precedes(index, evaluation) else None
        if passed and self._exact and self._held:
            self._end_of_span(index, passed, evaluation)  # nothing changed before this instant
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
        if passed:
            self._end_of_span(index, passed, evaluation)

    def _end_of_span(self, index: int, end: Moment, evaluation: Evaluation) -> None:
        doubt = self._doubt or self._end_doubt
        if not doubt and self._held_from > end.hi:
            doubt = Text("first seen only after {other}", "{other}之后才观察到")
            doubt = doubt.format(other=quoted(self._timing.until_text))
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
        elif _exceeds(gap, max_gap) and not self._exact:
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
            seen=self._evidence.seen(held=verdict is Verdict.OK),
            samples=self._evidence.samples(self._start.lo),
        )


def _exceeds(seconds: float, limit: float) -> bool:
    return seconds > limit + _EPSILON


def _late(within: float) -> Text:
    return Text("not met within {t}", "{t} 内未满足").format(t=format_seconds(within))


def _last_samples(frames: list[Frame], before: int, targets: set[Target]) -> dict[Target, Sample]:
    found: dict[Target, Sample] = {}
    for target in targets:
        newest_first = (frames[index] for index in reversed(range(before)))
        if frame := next((frame for frame in newest_first if target in frame), None):
            found[target] = frame[target]
    return found
