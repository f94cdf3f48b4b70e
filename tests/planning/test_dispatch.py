from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st

from faoctl.planning import Dispatcher, PlannedCase, schedule
from faoctl.results.checks import CaseVerdict


def case(key, resources="", seconds=10, after="", person=False):
    needs = frozenset(after.split())
    return PlannedCase(
        key, "1", key, {}, frozenset(resources.split()), seconds, prerequisites=needs, needs_person=person
    )


def keys(cases):
    return sorted(each.key for each in cases)


@st.composite
def campaigns(draw):
    cases = []
    for n in range(draw(st.integers(1, 14))):
        resources = draw(st.sets(st.sampled_from([*"abcdeabcde", "line"]), max_size=3))
        after = draw(st.sets(st.sampled_from([each.key for each in cases]), max_size=2)) if cases else ()
        cases.append(case(f"c{n}", " ".join(resources), draw(st.integers(1, 20)), " ".join(after), draw(st.booleans())))
    return cases


@given(campaigns(), st.none() | st.integers(1, 3), st.none() | st.integers(1, 3), st.none() | st.integers(20, 50))
def test_a_schedule_keeps_every_rule(cases, teams, parallel, shift):
    timed = schedule(cases, teams=teams, parallel=parallel, shift=shift)
    slots = {slot.case.key: slot for slot in timed.slots}
    assert keys(slot.case for slot in timed.slots) == keys(cases)
    for one, other in combinations(timed.slots, 2):
        if one.start < other.end and other.start < one.end:
            assert one.case.resources.isdisjoint(other.case.resources)
            assert "line" not in one.case.resources | other.case.resources
    for slot in timed.slots:
        assert all(slots[key].end <= slot.start for key in slot.case.prerequisites)
        running = [other.case for other in timed.slots if other.start <= slot.start < other.end]
        assert len(running) <= (parallel or len(cases))
        assert sum(each.needs_person for each in running) <= (teams or len(cases))
        assert not shift or (slot.shift - 1) * shift <= slot.start < slot.end <= slot.shift * shift
    assert max(each.duration for each in cases) <= timed.lower_bound <= timed.makespan


@given(campaigns(), st.integers(1, 3), st.randoms(use_true_random=False))
def test_nothing_that_could_run_is_left_waiting(cases, teams, dice):
    cases = [each for each in cases if not each.exclusive]
    dispatcher, ended = Dispatcher(cases, teams=teams), set()
    known = set(keys(cases))
    while not dispatcher.finished:
        held = set(dice.sample("abcde", dice.randrange(2))) if dispatcher.running else set()
        assert all(held.isdisjoint(each.resources) for each in dispatcher.start(held))
        running = list(dispatcher.running.values())
        taken = held.union(*(each.resources for each in (*running, dispatcher.reserved) if each))
        no_team = sum(each.needs_person for each in running) == teams
        for each in dispatcher.waiting.values():
            assert each.resources & taken or (each.prerequisites & known) - ended or (each.needs_person and no_team)
        over = dice.choice(running)
        dispatcher.end(over, CaseVerdict.OK)
        ended.add(over.key)


def test_a_failure_stops_only_what_depends_on_it():
    wakes = [case("wake1", "T1"), case("wake2", "T2")]
    later = [case("run1", "T1", after="wake1"), case("sleep1", "T1", after="run1"), case("run2", "T2", after="wake2")]
    dispatcher = Dispatcher([*wakes, *later, case("lamp1", "T1")])
    assert keys(dispatcher.start()) == ["wake1", "wake2"]
    assert keys(dispatcher.end(wakes[0], CaseVerdict.NOK)) == ["run1", "sleep1"]
    assert dispatcher.end(wakes[1], CaseVerdict.INCOMPLETE) == []
    assert keys(dispatcher.start()) == ["lamp1", "run2"]
    assert dispatcher.blocked == {"run1": "wake1", "sleep1": "wake1"}


def test_an_exclusive_case_does_not_starve():
    stream = [case(f"{name}{n}", name, 7 + 4 * (name == "a")) for name in "ab" for n in range(20)]
    timed = schedule([case("first", "c"), case("switch", "line", after="first"), *stream])
    assert next(slot.start for slot in timed.slots if slot.case.key == "switch") <= 10 + 11


def test_the_busiest_resource_is_not_kept_waiting_by_lesser_work():
    throat = [case(f"out{n}", f"throat T{n} P{n}", 10) for n in range(12)]
    lesser = [
        case(f"{kind}{n}-{k}", f"{kind}{n}", seconds)
        for kind, seconds in (("T", 7), ("P", 11))
        for n in range(12)
        for k in range(6)
    ]
    timed = schedule([*lesser, *throat])
    assert timed.lower_bound == 120
    assert timed.makespan <= 132


def test_what_others_hold_is_left_alone_until_it_is_free():
    dispatcher = Dispatcher([case("one", "a"), case("two", "b"), case("switch", "line")])
    assert dispatcher.start({"line"}) == []
    (two,) = dispatcher.start({"a"})
    dispatcher.put_back(two)
    assert dispatcher.start({"a", "b"}) == []
    (switch,) = dispatcher.start()
    dispatcher.end(switch, CaseVerdict.OK)
    assert keys(dispatcher.start()) == ["one", "two"]


def test_nothing_starts_that_would_outlast_the_shift():
    dispatcher = Dispatcher([case("long", "a", 100), case("short", "a", 5), case("switch", "line", 50)])
    (short,) = dispatcher.start(time_left=20)
    dispatcher.end(short, CaseVerdict.OK)
    assert (short.key, dispatcher.start(time_left=15), dispatcher.finished) == ("short", [], False)


def test_the_bound_is_what_cannot_be_avoided():
    def bound(*cases, **limits):
        timed = schedule(cases, **limits)
        return timed.lower_bound, timed.bottleneck

    assert bound(case("x", "a"), case("y", "a b"), case("z", "b", 3)) == (20, "a")
    assert bound(case("x", "a"), case("y", "b", after="x"), case("z", "b", after="x"), case("s", "line", 5)) == (
        35,
        "b",
    )
    assert bound(*(case(name, name, person=True) for name in "abcd"), teams=2) == (20, "teams")
