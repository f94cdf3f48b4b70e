"""The rules of docs/judging.md, each on a short timeline of readings. The action is at 10 s and `max_gap` is 1 s."""

import math
from collections import deque
from contextlib import suppress
from types import SimpleNamespace
from typing import NamedTuple

import pytest
from rig import Person

from faoctl.engine.clock import VirtualClock
from faoctl.engine.context import RunContext, RunEnds, Unrecorded
from faoctl.engine.judge import Moment
from faoctl.engine.judging import Judging
from faoctl.engine.people import People
from faoctl.errors import NOWHERE
from faoctl.results.checks import Sample
from faoctl.spec.model import Check, Comparison, Group, Point, Timing
from faoctl.spec.target import Target
from faoctl.spec.values import Limit, ValueType
from faoctl.text import EMPTY, Text

BOOL = ValueType("bool")
FAILS = None  # as a value: the read fails
UNDECIDED = ("undecided", "")
OK = ("OK", "")
REFUSED = ("INCONCLUSIVE", "'x' could not be read: refused")
NEAR_THE_END = ("INCONCLUSIVE", "it changed too near the end of the span to tell")


def link(name="bus", max_gap=1.0, continuous=False):
    return SimpleNamespace(name=name, max_gap=max_gap, continuous=continuous)


POLLED = dict.fromkeys("xyz", link())
EXACT = dict.fromkeys("xyz", link(continuous=True))


class Action(NamedTuple):
    """Stands in a timeline where it is confirmed. Changes count from `first`, where there are several commands."""

    sent: float = 10
    confirmed: float = 10
    by_person: bool = False
    first: float | None = None


GO = Action()


def read(began, ended=None, **values):
    ended = began if ended is None else ended
    return {
        Target(name): Sample(Target(name), began, ended, value, Text.of("refused") if value is FAILS else EMPTY)
        for name, value in values.items()
    }


def polls(first, last, **values):
    """A reading every half second."""
    return [read(first + n / 2, **values) for n in range(round(2 * (last - first)) + 1)]


def _leaf(name, comparison):
    point = Point(name, Text.of(name), "", (), {}, NOWHERE, BOOL)
    return Comparison(point, Target(name), Limit(comparison, (True,), BOOL))


X, Y, Z = (_leaf(name, "is") for name in "xyz")
X_RISES, Y_RISES = (_leaf(name, "becomes") for name in "xy")


def all_of(*parts):
    return Group("all", parts)


def any_of(*parts):
    return Group("any", parts)


def check(name, condition, **timing):
    words = {f"{key}_text": Text.of(timing[key]) for key in ("after", "until") if key in timing}
    return Check(name, Text.of(name), condition=condition, timing=Timing(**timing, **words))


def _arrival(frame):
    return max(sample.latest for sample in frame.values())


class TimelineEnds(Exception):
    pass


class Timeline:
    """The links and the watch of a step. Each wait brings the next frame, or the next list of frames at once."""

    def __init__(self, entries, links):
        [at] = [index for index, entry in enumerate(entries) if isinstance(entry, Action)]
        sent, confirmed, by_person, first = entries[at]
        self.frames, self._coming, self._links = list(entries[:at]), deque(entries[at + 1 :]), links
        self.clock = VirtualClock()
        self.clock.advance_to(confirmed)
        since = sent if first is None else first
        opened = sum(_arrival(frame) <= since for frame in self.frames)
        lo, fresh_time = confirmed if by_person else sent, math.nextafter(confirmed, math.inf)
        self.start = Moment(lo, confirmed, opened, at, fresh_time, by_person, since)

    def driver_for(self, target):
        return self._links.get(target.name)

    @property
    def primed(self):
        return bool(self.frames)

    def acted(self):
        pass

    def wait(self, until):
        if not self._coming:
            raise TimelineEnds
        coming = self._coming.popleft()
        self.frames += coming if isinstance(coming, list) else [coming]
        self.clock.advance_to(_arrival(self.frames[-1]))


def play(checks, *entries, links=POLLED, **context):
    """The results of the checks that the timeline decides."""
    timeline, results = Timeline(entries, links), {}
    context = RunContext(timeline, Unrecorded(), **context)
    with suppress(TimelineEnds):
        judging = Judging(context, People(context), timeline)
        judging.run(checks, timeline.start, lambda check, result: results.update({check.id: result}))
    return results


def judge(condition, *entries, links=POLLED, **timing):
    return play([check("c", condition, **timing)], *entries, links=links).get("c")


def said(result):
    return (result.verdict, result.reason.en) if result else UNDECIDED


def gap(length, allowed="1 s"):
    return "INCONCLUSIVE", f"a gap of {length} between readings, where {allowed} is allowed"


def late(limit):
    return "NOK", f"not met within {limit}"


def coarse(limit):
    return "INCONCLUSIVE", f"the readings cannot tell whether that is {limit}"


def broken(after):
    return "NOK", f"not held: broken after {after}"


# Readings


def test_a_step_waits_for_a_first_reading_unless_it_is_stopped():
    timeline = Timeline([GO, read(10.5, x=True), read(11, x=True)], POLLED)
    context = RunContext(timeline, Unrecorded())
    judging = Judging(context, People(context), timeline)
    judging.prime()
    assert timeline.frames == [read(10.5, x=True)]
    timeline.frames.clear()
    context.stop.request(Text.of("enough"))
    with pytest.raises(RunEnds):
        judging.prime()


@pytest.mark.parametrize(
    ("condition", "bound"),
    [
        (all_of(X, Y, Z), all_of(X, Y)),
        (all_of(all_of(X, Z), any_of(Y, Z)), all_of(all_of(X))),
        (any_of(X, Y), any_of(X, Y)),
        (any_of(X, Z), None),
        (all_of(Z, any_of(X, Z)), None),
    ],
)
def test_links_judge_only_those_bound_parts_that_can_fail_the_check(condition, bound):
    links = Timeline([GO], {"x": link(), "y": link()})
    assert (condition and condition.bound_part(lambda target: bool(links.driver_for(target)))) == bound


@pytest.mark.parametrize(("value", "expected"), [(True, OK), (False, ("NOK", "")), (FAILS, REFUSED)])
@pytest.mark.parametrize("old", [True, False, FAILS])
def test_a_state_is_judged_by_the_first_reading_begun_after_the_action(old, value, expected):
    timeline = [read(9.5, x=old), GO, read(10, x=old), read(9.9, 10.2, x=old), read(10.5, x=value)]
    assert said(judge(X, *timeline)) == expected


def test_an_exact_link_is_judged_at_the_instant_of_the_action_but_not_during_it():
    timeline = [read(9, x=True), read(10.5, x=True), Action(10, 11), read(11, x=False)]
    assert said(judge(X, *timeline, links=EXACT)) == ("NOK", "")


def test_a_check_waits_for_a_reading_of_each_of_its_points():
    assert said(judge(all_of(X, Y), read(9.5, x=True), GO, read(10.2, x=True))) == UNDECIDED
    assert said(judge(all_of(X, Y), read(9.5, x=True), GO, read(10.2, x=True), read(10.4, y=True))) == OK


def test_a_result_names_each_of_its_links_once():
    links = {"x": link("bus"), "y": link("gateway"), "z": link("bus")}
    assert judge(all_of(X, Y, Z), GO, read(10.5, x=True, y=True, z=True), links=links).source == "bus, gateway"


@pytest.mark.parametrize(("other", "verdict"), [(link(max_gap=3), "OK"), (link(continuous=True), "INCONCLUSIVE")])
def test_of_several_links_the_largest_gap_applies(other, verdict):
    timeline = [GO, read(10.5, x=True), read(12.5, y=True)]
    assert judge(all_of(X, Y), *timeline, links={"x": link(), "y": other}).verdict == verdict


def test_the_readings_on_both_sides_of_a_change_are_kept_and_timed_from_the_action():
    timeline = [read(9, x=True), read(9.5, x=False), read(9.75, y=True), GO, *polls(10.5, 12, x=False)]
    samples = judge(X_RISES, *timeline, read(12.5, x=True), within=5).samples
    assert [(sample.latest, sample.value) for sample in samples] == [(-0.5, False), (2, False), (2.5, True)]


def test_only_a_nok_names_the_points_that_miss_their_limits():
    timeline = [GO, read(10.5, x=True, y=False), read(11, x=True, y=False)]
    assert said(judge(all_of(X, Y), *timeline)) == ("NOK", "It is not so that: y")
    assert said(judge(all_of(X, Y), *timeline, within=1)) == ("NOK", "not met within 1 s; It is not so that: y")
    assert said(judge(any_of(X, Y), *timeline)) == OK


# Deadlines


@pytest.mark.parametrize(
    ("timing", "expected"),
    [
        ({"within": 2.25}, OK),
        ({"within": 2.2}, coarse("within 2.2 s")),
        ({"within": 1.1}, coarse("within 1.1 s")),
        ({"within": 3, "not_before": 1}, OK),
        ({"within": 3, "not_before": 1.1}, coarse("between 1.1 s and 3 s")),
        ({"within": 3, "not_before": 2.25}, coarse("between 2.25 s and 3 s")),
        ({"within": 3, "not_before": 2.3}, ("NOK", "met sooner than 2.3 s")),
    ],
)
def test_a_delay_is_an_interval_and_all_of_it_must_meet_the_limit(timing, expected):
    timeline = [read(10, x=False), Action(10, 10.5), read(11, x=False), read(11.5, 11.75, x=False)]
    result = judge(X_RISES, *timeline, read(12, 12.25, x=True), **timing)
    assert (said(result), result.delay) == (expected, (1, 2.25))


@pytest.mark.parametrize("links", [POLLED, EXACT])
def test_a_delay_of_just_the_limit_meets_it_whatever_the_rounding(links):
    result = judge(X_RISES, read(10, x=False), GO, read(10.3, x=True), within=0.3, links=links)
    assert 10.3 - 10 > 0.3
    assert (said(result), result.delay[1]) == (OK, 0.3)


def test_a_delay_is_recorded_to_the_microsecond():
    timeline = [read(10, x=False), GO, read(10.1234561, x=False), read(10.6543211, x=True)]
    assert judge(X_RISES, *timeline, within=1).delay == (0.123456, 0.654321)


def test_an_exact_link_has_exact_delays_and_no_gaps():
    for within, expected in ((5, OK), (4.9, late("4.9 s"))):
        result = judge(X_RISES, read(10, x=False), GO, read(15, x=True), within=within, links=EXACT)
        assert (said(result), result.delay) == (expected, (5, 5))


def test_an_exact_reading_does_not_grow_old():
    assert said(judge(X_RISES, read(5, x=False), GO, read(10, x=True), within=1, links=EXACT)) == OK
    assert said(judge(all_of(X, Y), GO, read(10, x=True), read(15, y=True), links=EXACT)) == OK


def test_an_exact_link_that_failed_cannot_tell_when_the_change_came():
    timeline = [read(10, x=False), GO, read(11, x=False), read(12, x=FAILS), read(13, x=True)]
    assert judge(X_RISES, *timeline, within=5, links=EXACT).delay == (1, 3)


def test_a_change_during_the_action_counts_and_has_no_delay():
    timeline = [read(10, x=False), read(10.5, x=True), read(11, x=False), Action(10, 11.25, by_person=True)]
    result = judge(X_RISES, *timeline, within=1)
    assert (said(result), result.delay) == (OK, (0, 0))


def test_a_state_during_the_action_does_not_count():
    timeline = [read(10, x=False), read(10.5, x=True), Action(10, 11), *polls(11.5, 12, x=False)]
    assert said(judge(X, *timeline, within=1)) == late("1 s")


def test_a_failed_reading_during_the_action_can_hide_a_change_but_not_a_state():
    timeline = [read(10, x=False), read(10.5, x=FAILS), Action(10, 11), *polls(11.5, 12, x=False)]
    assert said(judge(X_RISES, *timeline, within=1)) == REFUSED
    assert said(judge(X, *timeline, within=1)) == late("1 s")


def test_a_person_confirms_late_so_a_change_cannot_be_proved_too_soon():
    timeline = [read(10, x=False), Action(10, 10, by_person=True), read(10.5, x=True)]
    assert said(judge(X_RISES, *timeline, not_before=1, within=2)) == coarse("between 1 s and 2 s")


@pytest.mark.parametrize(
    ("last", "expected"),
    [
        (read(12, x=False), late("2 s")),
        (read(11.9, 12.1, x=False), UNDECIDED),
        (read(11.9, 12, x=FAILS), REFUSED),
        (read(11.9, x=FAILS), UNDECIDED),
        (read(12.5, x=False), late("2 s")),
        (read(12.6, x=False), gap("1.1 s")),
        (read(12.6, x=True), gap("1.1 s")),
    ],
)
def test_only_a_reading_begun_at_the_deadline_or_later_proves_it_missed(last, expected):
    assert said(judge(X_RISES, read(10, x=False), GO, *polls(10.5, 11.5, x=False), last, within=2)) == expected


@pytest.mark.parametrize("value", [False, FAILS])
def test_a_deadline_is_not_missed_before_the_action_is_over(value):
    timeline = [read(10, x=False), read(10.5, x=value), Action(10, 10.5), read(10.6, x=True)]
    assert judge(X_RISES, *timeline, within=0).observed is True


def test_the_first_reading_after_the_action_can_settle_a_deadline():
    assert said(judge(X, read(10, x=False), GO, read(10.5, x=FAILS), within=0.5)) == REFUSED


def test_a_good_reading_that_began_too_soon_leaves_a_deadline_open():
    assert said(judge(X, read(9.5, x=True), GO, read(9.9, 10.5, x=True), within=0.5)) == UNDECIDED


def test_the_first_doubt_is_the_reason():
    timeline = [read(10, x=False), GO, read(10.5, x=FAILS), read(12, x=False)]
    assert said(judge(X_RISES, *timeline, within=2)) == REFUSED


def test_a_change_may_have_come_at_any_time_since_a_failed_reading():
    timeline = [read(10, x=False), GO, read(10.5, x=False), read(11, x=FAILS), *polls(11.5, 12, x=False)]
    assert judge(X_RISES, *timeline, read(12.5, x=True), within=5).delay == (0.5, 2.5)


@pytest.mark.parametrize(("before", "expected"), [([read(9, x=False)], gap("1.5 s")), ([], late("500 ms"))])
def test_a_gap_counts_from_the_last_reading_before_the_action(before, expected):
    assert said(judge(X, *before, GO, read(10.5, x=False), within=0.5)) == expected


@pytest.mark.parametrize("links", [POLLED, EXACT])
@pytest.mark.parametrize("before", [True, FAILS])
def test_a_state_that_was_never_seen_unmet_may_have_been_there_from_the_start(links, before):
    assert judge(X, read(9.5, x=before), GO, read(10.5, x=True), within=1, links=links).delay == (0, 0.5)


def test_a_value_that_was_already_there_is_inconclusive_at_once():
    assert judge(X_RISES, read(9.5, x=True), GO, within=1).verdict == "INCONCLUSIVE"


@pytest.mark.parametrize(("state_read_at", "verdict"), [(9.9, "NOK"), (10, "OK")])
def test_a_state_along_with_a_change_is_not_taken_from_before_the_action(state_read_at, verdict):
    timeline = [read(9.5, x=False, y=True, z=True), GO, read(state_read_at, 10.1, y=True), read(10.1, z=True)]
    timeline += [read(9.9, 10.2, x=True), *polls(10.5, 11, x=True, y=False, z=True)]
    assert judge(all_of(X_RISES, Y, Z), *timeline, within=1).verdict == verdict


# Spans


@pytest.mark.parametrize(
    ("last", "expected"),
    [
        ([read(12.5, x=True)], OK),
        ([read(12.4, 12.5, x=True)], UNDECIDED),
        ([read(12, x=False)], broken("2 s")),
        ([read(12.1, x=False), read(12.5, x=True)], NEAR_THE_END),
        ([read(12.5, x=False)], NEAR_THE_END),
        ([read(12, x=FAILS), read(12.5, x=False)], REFUSED),
        ([read(12.6, x=True)], gap("1.1 s")),
    ],
)
def test_a_span_ends_with_a_reading_begun_after_its_end(last, expected):
    timeline = [read(10, x=True), Action(10, 10.5), *polls(11, 11.5, x=True), *last]
    assert said(judge(X, *timeline, span=2)) == expected


def test_a_span_ends_at_its_end_whatever_the_rounding():
    assert 10.3 + 0.3 > 10.6
    assert said(judge(X, read(10.3, x=True), Action(10.3, 10.3), read(10.6, x=True), span=0.3)) == OK


def test_replies_further_apart_than_a_span_do_not_prove_it():
    assert said(judge(X, read(10, x=True), GO, read(10.75, x=True), span=0.5)) == gap("750 ms", "500 ms")


@pytest.mark.parametrize("links", [POLLED, EXACT])
@pytest.mark.parametrize(("before", "expected"), [(True, broken("500 ms")), (False, OK), (FAILS, OK)])
def test_a_span_includes_the_action_if_the_condition_held_before(links, before, expected):
    timeline = [read(10, x=before), read(10.5, x=False), Action(10, 11), *polls(11.5, 13, x=True)]
    assert said(judge(X, *timeline, span=2, links=links)) == expected


@pytest.mark.parametrize(("before", "expected"), [(True, gap("3.5 s")), (False, OK)])
def test_a_gap_during_the_action_counts_if_the_condition_held_before(before, expected):
    assert said(judge(X, read(10, x=before), Action(10, 13), *polls(13.5, 15, x=True), span=2)) == expected


def test_a_reading_from_during_the_action_does_not_make_a_later_gap():
    timeline = [read(10, x=False), read(10.5, x=False), Action(10, 13), *polls(13.5, 15, x=True)]
    assert said(judge(X, *timeline, span=2)) == OK


def test_a_span_that_breaks_while_a_person_acts_is_broken_from_its_start():
    timeline = [read(10, x=True), read(10.5, x=False), Action(10, 13, by_person=True)]
    assert said(judge(X, *timeline, span=2)) == broken("0 s")


@pytest.mark.parametrize(
    ("after", "expected"),
    [
        ([read(10, x=True), read(12, x=False)], OK),
        ([read(10, x=True), read(11.9, x=False)], broken("1.9 s")),
        ([read(10, x=True), read(11, x=FAILS), read(12, x=True)], REFUSED),
        ([read(12.5, x=True)], OK),
        ([read(12.5, x=False)], broken("2.5 s")),
        ([read(10, x=FAILS), read(12.5, x=False)], broken("2.5 s")),
    ],
)
def test_on_an_exact_link_a_change_at_the_end_lies_outside_a_span_that_held(after, expected):
    assert said(judge(X, read(10, x=True), GO, *after, span=2, links=EXACT)) == expected


@pytest.mark.parametrize(
    ("last", "expected"),
    [
        (read(13, x=True), OK),
        (read(12.9, x=True), UNDECIDED),
        (read(12.5, x=False), broken("2.5 s")),
        (read(13, x=False), NEAR_THE_END),
    ],
)
def test_with_a_deadline_the_span_begins_when_the_condition_is_reached(last, expected):
    timeline = [read(10, x=False), GO, read(10.5, x=False), *polls(11, 12, x=True), last]
    assert said(judge(X, *timeline, within=1, span=2)) == expected


def test_a_failed_reading_before_the_condition_is_reached_does_not_spoil_the_span():
    timeline = [read(10, x=False), GO, read(10.5, x=FAILS), *polls(11, 13, x=True)]
    assert said(judge(X, *timeline, within=1, span=2)) == OK


def test_what_is_reached_during_the_action_is_held_from_then_and_for_the_whole_span_after_it():
    reached, action = [read(10, x=False), read(10.5, x=True)], Action(10, 11.5)
    timing = {"within": 2, "span": 2}
    assert said(judge(X_RISES, *reached, read(11, x=False), action, **timing)) == broken("1 s")
    assert said(judge(X_RISES, *reached, read(11, x=True), action, *polls(12, 13, x=True), **timing)) == UNDECIDED
    assert said(judge(X_RISES, *reached, read(11, x=True), action, *polls(12, 13.5, x=True), **timing)) == OK


def test_on_an_exact_link_the_reading_that_reaches_a_span_is_part_of_it():
    timeline = [read(10, x=False), GO, read(11, x=True), read(13, x=False)]
    result = judge(X, *timeline, within=1, span=2, links=EXACT)
    assert (said(result), result.observed) == (OK, True)


@pytest.mark.parametrize("timing", [{}, {"within": 1}])
def test_once_a_span_has_held_every_reading_counts_even_beside_an_old_one(timing):
    timeline = [read(9.9, x=False, y=False), GO, read(10.25, x=True), read(10.5, x=False), *polls(11, 13, x=True)]
    assert judge(any_of(X, Y), *timeline, span=2, **timing).verdict == "NOK"


def test_a_broken_span_shows_the_value_that_broke_it():
    assert judge(X, read(10, x=True), GO, read(10.5, x=True), read(11, x=False), span=2).observed is False


# What counts from another check, or lasts until it

A = check("a", Y_RISES, within=5)
A_AT_11 = [read(10, x=False, y=False), GO, read(10.5, x=False, y=False), read(11, x=False, y=True)]


def test_after_puts_the_other_checks_interval_in_the_place_of_the_action():
    checks = [A, check("b", X_RISES, after="a", within=2)]
    assert play(checks, *A_AT_11, read(11.5, x=False), read(12, x=True))["b"].delay == (0.5, 1.5)


def test_a_state_after_another_check_is_read_along_with_it_or_later():
    checks = [A, check("b", X, after="a")]
    start = [read(10, x=False, y=False), GO, read(10.5, y=False)]
    assert said(play(checks, *start, read(10.75, 11, x=True, y=True))["b"]) == OK
    for early in (
        [read(10.8, 10.9, x=False), read(10.75, 11, y=True)],
        [read(10.75, 11, y=True), read(10.9, 11.1, x=False)],
    ):
        assert said(play(checks, *start, *early, read(11, 11.2, x=True))["b"]) == OK


def test_a_reading_that_arrives_sooner_does_not_count_after_another_check():
    timeline = [read(10, x=False, y=False), GO, read(11, x=False), read(11, y=True), read(11.5, x=True)]
    assert said(play([A, check("b", X, after="a")], *timeline)["b"]) == OK


def test_one_can_count_from_a_check_that_has_no_deadline():
    checks = [check("a", Y), check("b", X, after="a", within=1)]
    assert said(play(checks, GO, read(10.5, x=True, y=True))["b"]) == OK


def test_what_counts_from_an_unmet_check_is_not_run():
    results = play([check("a", Y), check("b", X, after="a")], GO, read(10.5, x=True, y=False))
    assert said(results["b"]) == ("NOT_RUN", 'it counts from "a", which was not met')


def test_one_can_count_from_a_check_whose_delay_is_in_doubt():
    results = play([check("a", Y_RISES, within=0.75), check("b", X, after="a")], *A_AT_11)
    assert (results["a"].verdict, results["b"].verdict) == ("INCONCLUSIVE", "NOK")


@pytest.mark.parametrize(
    ("other", "links"),
    [
        (check("a", Y_RISES, within=0.75, span=5), POLLED),
        (check("a", all_of(Y_RISES, Z), within=0.75), {"x": link(), "y": link()}),
    ],
    ids=["its span was not watched", "nobody was asked about its unbound part"],
)
def test_a_check_that_was_seen_only_in_part_is_not_met(other, links):
    checks = [other, check("s", X, until="a"), check("b", X, after="a")]
    timeline = [read(10, x=True, y=False), GO, read(10.5, x=True, y=False), *polls(11, 12, x=True, y=True)]
    verdicts = {name: result.verdict for name, result in play(checks, *timeline, links=links).items()}
    assert verdicts == {"a": "INCONCLUSIVE", "s": "INCONCLUSIVE", "b": "NOT_RUN"}


@pytest.mark.parametrize(("seen_at", "verdict"), [(11.5, "OK"), (11.6, "INCONCLUSIVE")])
def test_a_change_on_another_link_may_have_come_first_by_the_largest_gap(seen_at, verdict):
    timeline = [read(10, x=False, y=False), GO, read(10.5, x=False), read(11, x=True), read(seen_at, y=True)]
    checks = [A, check("b", X_RISES, after="a", within=2)]
    assert play(checks, *timeline, *polls(12, 14, x=True))["b"].verdict == verdict


@pytest.mark.parametrize(
    ("early", "expected"),
    [
        ([read(10.5, x=True), read(11, x=True)], OK),
        ([read(10.5, x=False), read(11, x=True)], OK),
        ([read(10.75, x=False), read(11, x=True)], ("INCONCLUSIVE", 'not held at a time when "a" may have been met')),
        ([read(10.75, x=FAILS), read(11, x=True)], ("INCONCLUSIVE", 'not held at a time when "a" may have been met')),
        ([read(10.75, x=True), read(11, x=False)], OK),
        ([read(10.75, x=True), read(11, x=FAILS)], OK),
        ([read(10.75, x=True)], OK),
        ([read(11.25, x=True)], gap("1.25 s")),
        ([], gap("1.5 s")),
    ],
)
def test_a_span_after_another_check_may_have_begun_while_that_was_not_read(early, expected):
    timeline = [read(10, x=True, y=False), GO, read(10.5, y=False), *early, read(11.5, x=True), read(12, y=True)]
    checks = [A, check("b", X, after="a", span=2)]
    assert said(play(checks, *timeline, *polls(12.5, 14, x=True))["b"]) == expected


def test_a_gap_before_a_span_after_another_check_is_the_first_doubt():
    timeline = [read(10, x=True, y=False), GO, read(11.5, x=False), read(12.5, x=True), read(13, y=True)]
    checks = [A, check("b", X, after="a", span=2)]
    assert said(play(checks, *timeline, *polls(13.5, 15, x=True))["b"]) == gap("1.5 s")


def test_a_gap_across_the_start_of_a_span_counts_from_the_reading_before_it():
    timeline = [read(10, x=True, y=False), GO, read(10.5, x=True), read(11.5, y=True), *polls(12, 13.5, x=True)]
    assert said(play([A, check("b", X, after="a", span=2)], *timeline)["b"]) == gap("1.5 s")


def test_a_link_that_is_silent_when_the_other_check_is_met_leaves_a_gap():
    timeline = [read(10, x=True, y=False), GO, read(10.5, y=False), read(11, y=True), *polls(11.5, 13, x=True)]
    assert said(play([A, check("b", X, after="a", span=2)], *timeline)["b"]) == gap("1.5 s")


def test_a_span_is_met_at_its_end():
    checks = [check("a", Y, span=2), check("b", X_RISES, after="a", within=2)]
    timeline = [read(10, x=False, y=True), GO, *polls(10.5, 11.5, x=False, y=True)]
    assert play(checks, *timeline, read(12, x=True, y=True))["b"].delay == (0, 0)
    timeline[-1] = read(11.5, x=True, y=True)
    assert play(checks, *timeline, read(12, x=True, y=True))["b"].verdict == "INCONCLUSIVE"


def test_a_change_from_well_before_the_end_of_a_span_does_not_count_after_it():
    checks = [check("a", Y, span=2), check("b", X_RISES, after="a", within=1)]
    timeline = [read(10, x=False, y=True), GO, *polls(10.5, 12, y=True), *polls(12.5, 13, x=True)]
    assert play(checks, *timeline)["b"].verdict == "INCONCLUSIVE"


UNTIL_A = [check("s", X, until="a"), A]


@pytest.mark.parametrize("at_once", [False, True])
@pytest.mark.parametrize(
    ("frames", "expected"),
    [
        ([read(10.5, x=True, y=False), read(11, x=True, y=True), read(11.5, x=False)], OK),
        ([read(10.5, 10.75, x=False, y=False), read(11, x=True, y=True)], broken("750 ms")),
        ([read(10.5, y=False), read(10.75, x=False), read(11, x=True, y=True)], NEAR_THE_END),
        ([read(10.5, x=True, y=False), read(11, y=True)], UNDECIDED),
    ],
)
def test_until_is_broken_only_by_what_surely_came_before_the_other_check(at_once, frames, expected):
    results = play(UNTIL_A, read(10, x=True, y=False), GO, *([frames] if at_once else frames))
    assert said(results.get("s")) == expected


def test_a_span_is_broken_without_waiting_for_the_check_that_ends_it():
    results = play(UNTIL_A, read(10, x=True, y=False), GO, read(10.5, x=False, y=False))
    assert (said(results["s"]), "a" in results) == (broken("500 ms"), False)


@pytest.mark.parametrize("other", [None, all_of(Y, Z)])
def test_a_span_is_broken_without_waiting_for_the_answer_that_ends_it(other):
    checks = [check("s", X, until="a"), check("a", other), check("w", Y, span=9)]
    timeline = [read(10, x=True, y=True), GO, read(10.5, x=True, y=True), read(11, x=False, y=True)]
    silent = Person(*[lambda person: []] * 3)
    results = play(checks, *timeline, links={"x": link(), "y": link()}, operator=silent)
    assert (said(results["s"]), "a" in results) == (broken("1 s"), False)


def test_until_an_unmet_check_is_inconclusive():
    results = play([check("s", X, until="a"), check("a", Y)], GO, *polls(10.5, 11, x=True, y=False))
    assert said(results["s"]) == ("INCONCLUSIVE", 'it lasts until "a", which was not met')


@pytest.mark.parametrize(("first_seen", "expected"), [(11, OK), (11.25, ("INCONCLUSIVE", 'first seen only after "a"'))])
def test_what_is_to_hold_until_another_check_must_be_reached_before_it(first_seen, expected):
    timeline = [*A_AT_11, read(first_seen, x=True), read(11.5, x=True)]
    assert said(play([check("s", X, within=3, until="a"), A], *timeline)["s"]) == expected


def test_a_deadline_is_judged_without_waiting_for_the_check_that_ends_its_span():
    timeline = [read(10, x=False, y=False), GO, *polls(10.5, 11, x=False)]
    assert said(play([check("s", X, within=1, until="a"), A], *timeline)["s"]) == late("1 s")


def test_the_first_doubt_about_a_span_that_began_too_late_is_the_reason():
    timeline = [*A_AT_11, read(11.5, x=True), read(13, x=True)]
    assert said(play([check("s", X, within=3, until="a"), A], *timeline)["s"]) == gap("1.5 s")


def test_a_span_that_ends_during_the_action_still_needs_a_reading_after_it():
    timeline = [read(10, x=True, y=False), read(10.5, x=True, y=True), read(11, x=True), Action(10, 11)]
    assert said(play(UNTIL_A, *timeline).get("s")) == UNDECIDED
    assert said(play(UNTIL_A, *timeline, read(11.5, x=True))["s"]) == OK


@pytest.mark.parametrize(
    ("states", "verdict"),
    [
        ([True, True, True, True, True], "OK"),
        ([False, True, True, True, True], "OK"),
        ([True, FAILS, FAILS, FAILS, True], "INCONCLUSIVE"),
        ([FAILS, FAILS, FAILS, FAILS, True], "INCONCLUSIVE"),
    ],
)
def test_a_change_counts_after_a_state_from_when_that_was_first_seen_without_a_break(states, verdict):
    timeline = [read(10 + n, x=n > 1, y=state) for n, state in enumerate(states)]
    timeline += [Action(10, 14), *polls(14.5, 20, x=True, y=True)]
    assert play([check("a", Y, within=5), check("b", X_RISES, after="a", within=5)], *timeline)["b"].verdict == verdict


def test_a_state_from_before_the_action_is_met_from_the_action_on():
    timeline = [read(10, x=False, y=True), read(12, x=True, y=True), Action(10, 12), read(12.5, x=True, y=True)]
    assert play([check("a", Y), check("b", X_RISES, after="a", within=3)], *timeline)["b"].verdict == "OK"


def test_a_change_seen_after_a_failed_reading_while_a_person_acts_has_no_exact_time():
    timeline = [read(10, x=False, y=FAILS), read(10.5, x=False, y=FAILS), read(11, x=False, y=False)]
    timeline += [read(11.5, x=False, y=True), read(12, x=False), read(12.5, x=True), Action(10, 13, by_person=True)]
    result = play([A, check("b", X_RISES, after="a", within=1)], *timeline)["b"]
    assert (result.verdict, result.delay) == ("INCONCLUSIVE", (0.5, 2))


def test_a_span_after_a_persons_answer_begins_at_the_answer():
    checks = [check("a", None), check("w", Y, span=9), check("b", X, after="a", span=1)]
    timeline = [read(10, x=True, y=True), GO, read(13, y=True), *polls(13.5, 14, x=True)]
    assert said(play(checks, *timeline, operator=Person("ok"))["b"]) == OK


def test_on_an_exact_link_a_span_begins_with_the_other_check():
    timeline = [read(10, x=False, y=False), GO, read(11, x=FAILS), read(14, x=True, y=True), read(16, x=True)]
    assert said(play([A, check("b", X, after="a", span=2)], *timeline, links=EXACT)["b"]) == OK


# A read that was under way at the start, and hangs


@pytest.mark.parametrize("before", [False, FAILS])
@pytest.mark.parametrize("slow", [True, False, FAILS])
def test_a_read_that_hangs_through_a_span_is_a_gap(before, slow):
    timeline = [read(9.5, x=before), GO, read(9.9, 13, x=slow), read(13, x=True)]
    assert said(judge(X, *timeline, span=2)) == gap("3 s")


def test_a_read_that_hangs_through_a_span_after_another_check_is_a_gap():
    timeline = [read(10, x=True, y=False), GO, read(10.5, x=True, y=False), read(11, y=True)]
    timeline += [read(10.9, 14, x=FAILS), read(14, x=True)]
    assert said(play([A, check("b", X, after="a", span=2)], *timeline)["b"]) == gap("3 s")


def test_a_read_that_hangs_proves_a_state_neither_late_nor_late_enough():
    timeline = [read(9.5, x=False), GO, read(9.9, 11.5, x=FAILS), read(11.5, x=False)]
    assert said(judge(X, *timeline, read(12, x=False), within=2)) == gap("1.5 s")
    assert said(judge(X, *timeline, read(12, x=True), not_before=1, within=3)) == gap("1.5 s")
