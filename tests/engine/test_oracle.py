"""Random true timelines, read over links that lag and fail. No verdict may contradict the timeline."""

import heapq
import math
import os
import random
from collections import Counter
from types import SimpleNamespace

from faoctl.engine.clock import VirtualClock
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.judging import Judging
from faoctl.engine.people import People
from faoctl.errors import NOWHERE
from faoctl.results.checks import Sample
from faoctl.spec.model import Check, Comparison, Group, Point, Timing
from faoctl.spec.target import Target
from faoctl.spec.values import Limit, ValueType
from faoctl.text import EMPTY, Text

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "300"))
ACTION, END = 3.0, 40.0
MAX_GAP = 0.5
DWELL = 2.1  # between two changes of a point: only a gap can hide one
BOOL = ValueType("bool")


class World:
    """Three points on two links, as the wiring and the watch of a run."""

    def __init__(self, dice):
        self.clock, self.frames = VirtualClock(), []
        self.first = {name: dice.random() < 0.4 for name in "xyz"}
        self.changes = {name: _changes(dice) for name in "xyz"}
        links = [SimpleNamespace(name=name, continuous=False, max_gap=MAX_GAP) for name in "AB"]
        self.links = {name: dice.choice(links) for name in "xyz"}
        reads = [self._reads(random.Random(dice.random()), link) for link in links]
        self._coming = heapq.merge(*reads, key=lambda read: read[0])
        self._next = next(self._coming)
        while self._next[0] < ACTION:
            self.wait(0)
        self.clock.advance_to(ACTION)

    def _reads(self, dice, link):
        names = [name for name in "xyz" if self.links[name] is link]
        poll, lag, now = dice.uniform(0.1, 0.3), dice.choice([0.01, 0.2]), dice.uniform(0, 0.2)
        trouble, since = dice.choice(["", "", "fails", "stalls"]), dice.uniform(0.5, 8)
        while now < END:
            if trouble == "stalls" and since < now < since + 3:
                now += 3
            reply = now + dice.uniform(0, lag)
            error = Text.of("refused") if trouble == "fails" and since < now < since + 3 else EMPTY
            taken = dice.uniform(now, reply)
            values = {Target(name): None if error else self.value(name, taken) for name in names}
            yield reply, {target: Sample(target, now, reply, value, error) for target, value in values.items()}
            now = max(reply, now + poll)

    def driver_for(self, target):
        return self.links[target.name]

    def acted(self):
        pass

    def wait(self, until):
        (reply, frame), self._next = self._next, next(self._coming)  # raises if the step does not end
        self.clock.advance_to(reply)
        self.frames.append(frame)

    def value(self, name, at):
        return self.first[name] ^ (sum(change <= at for change in self.changes[name]) % 2 == 1)

    def holds(self, condition, at):
        if isinstance(condition, Group):
            return (all if condition.mode == "all" else any)(self.holds(part, at) for part in condition.parts)
        return self.value(condition.target.name, at) == condition.limit.operands[0]

    def instants(self, lo, hi):
        """One for each state that the line is in from `lo` to `hi`."""
        return [lo, *sorted(at for changes in self.changes.values() for at in changes if lo < at <= hi)]

    def onsets(self, condition, lo, hi):
        return [t for t in self.instants(lo, hi)[1:] if self.holds(condition, t) > self.holds(condition, t - 1e-9)]


def _changes(dice):
    at, found = dice.uniform(0.5, 8), []
    for _ in range(dice.choice([0, 1, 1, 2, 3])):
        found.append(at)
        at += DWELL + dice.uniform(0, 3)
    return found


def leaf(name, comparison, value):
    return Comparison(Point(name, EMPTY, "", (), {}, NOWHERE, BOOL), Target(name), Limit(comparison, (value,), BOOL))


def play(world, *checks):
    context = RunContext(world, Unrecorded())
    judging, results = Judging(context, People(context), world), {}
    start = judging.now()._replace(since=ACTION)
    judging.run(checks, start, lambda check, result: results.update({check.id: result}))
    return {name: str(result.verdict) for name, result in results.items()}


def trials(seed):
    for number in range(ROUNDS):
        dice = random.Random(f"{seed} {number}")
        yield dice, World(dice)


def assert_both_verdicts_are_common(seen):
    assert min(seen["OK"], seen["NOK"]) > ROUNDS / 50, seen


def test_deadlines():
    seen = Counter()
    for dice, world in trials("deadline"):
        condition, within = leaf("x", dice.choice(["is", "becomes"]), True), dice.uniform(0.1, 6)
        soonest = dice.choice([None, within / 2])
        verdict = play(world, Check("c", EMPTY, condition=condition, timing=Timing(within, soonest)))["c"]
        seen[verdict] += 1
        met = [at - ACTION for at in world.instants(ACTION, ACTION + within) if world.holds(condition, at)]
        if verdict == "OK" and condition.limit.comparison == "becomes":
            assert world.onsets(condition, ACTION - MAX_GAP - 0.2, ACTION + within)
        if verdict == "OK":
            assert any(at >= (soonest or 0) for at in met)
        if verdict == "NOK" and not soonest:
            assert not world.onsets(condition, ACTION, ACTION + within)
    assert_both_verdicts_are_common(seen)


def test_spans_hold_to_their_very_end_on_every_link():
    seen = Counter()
    for dice, world in trials("span"):
        parts = (leaf("x", "is", world.value("x", ACTION)), leaf("y", "is", world.value("y", ACTION)))
        condition, span = dice.choice([parts[0], Group("all", parts)]), dice.uniform(0.1, 6)
        verdict = play(world, Check("c", EMPTY, condition=condition, timing=Timing(span=span)))["c"]
        seen[verdict] += 1
        if verdict == "OK":
            assert all(world.holds(condition, at) for at in world.instants(ACTION, ACTION + span))
        if verdict == "NOK":
            assert not all(world.holds(condition, at) for at in world.instants(ACTION - MAX_GAP, ACTION + span))
    assert_both_verdicts_are_common(seen)


def test_a_change_along_with_a_state():
    seen = Counter()
    for dice, world in trials("along"):
        change, state, within = leaf("x", "becomes", True), leaf("y", "is", dice.random() < 0.5), dice.uniform(0.5, 6)
        mode = dice.choice(["all", "any"])
        verdict = play(world, Check("c", EMPTY, condition=Group(mode, (change, state)), timing=Timing(within)))["c"]
        seen[verdict] += 1
        changed = bool(world.onsets(change, ACTION - MAX_GAP - 0.2, ACTION + within))
        was_so = any(world.holds(state, at) for at in world.instants(ACTION, ACTION + within))
        if verdict == "OK":
            assert (all if mode == "all" else any)((changed, was_so))
    assert_both_verdicts_are_common(seen)


def test_what_counts_from_or_lasts_until_another_check():
    seen = Counter()
    for dice, world in trials("chain"):
        first, second = leaf("x", "becomes", not world.first["x"]), leaf("y", "becomes", not world.first["y"])
        held, within = leaf("z", "is", world.value("z", ACTION)), dice.uniform(0.5, 6)
        verdicts = play(
            world,
            Check("until", EMPTY, condition=held, timing=Timing(until="a")),
            Check("a", EMPTY, condition=first, timing=Timing(8)),
            Check("after", EMPTY, condition=second, timing=Timing(within, after="a")),
            Check("for", EMPTY, condition=held, timing=Timing(span=within, after="a")),
            Check("throughout", EMPTY, condition=held, timing=Timing(throughout=True)),
        )
        seen.update([verdicts["after"]])
        onsets = world.onsets(first, ACTION - MAX_GAP - 0.2, math.inf)
        if not onsets:
            assert "OK" not in (verdicts["a"], verdicts["after"], verdicts["for"], verdicts["until"])
            continue
        if verdicts["after"] == "OK":
            assert any(world.onsets(second, at - MAX_GAP - 0.2, at + within) for at in onsets)
        if verdicts["after"] == "NOK":
            assert not all(world.onsets(second, at, at + within) for at in onsets)
        if verdicts["for"] == "OK":
            assert any(world.holds(held, at + within) for at in onsets)
        for name in ("until", "throughout"):
            if verdicts[name] == verdicts["a"] == "OK" and onsets[0] > ACTION:
                assert all(world.holds(held, at) for at in world.instants(ACTION, onsets[0])), name
    assert_both_verdicts_are_common(seen)
