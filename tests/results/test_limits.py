"""Is one version of a scenario easier than another, and do its results prove the other?"""

from dataclasses import replace

import pytest
from results.made import NA, NOK, OK, SPEED

from faoctl.errors import NOWHERE
from faoctl.results.checks import CheckResult
from faoctl.results.limits import Change, change_of, still_proves
from faoctl.spec.model import (
    Call,
    Check,
    Command,
    Comparison,
    Group,
    Instruction,
    Point,
    Scenario,
    Section,
    Step,
    Timing,
)
from faoctl.spec.snapshot import scenario_snapshot
from faoctl.spec.target import Target
from faoctl.spec.values import Limit, ValueType
from faoctl.text import EMPTY, Text

NONE, REWORDED, STRICTER, OTHER, LOOSER = Change.NONE, Change.REWORDED, Change.STRICTER, Change.OTHER, Change.LOOSER
KMH = ValueType("number", "km/h")


def speed(comparison="at_most", *operands):
    point = Point(SPEED.name, Text.of("Speed"), "vehicle", ("train",), {}, NOWHERE, KMH)
    return Comparison(point, SPEED, Limit(comparison, operands or (5,), KMH))


def check(condition=None, id="a", text="It is slow", **timing):
    return Check(id, Text.of(text), condition=condition or speed(), timing=Timing(**timing))


def measured(comparison, operand, unit):
    return Check("a", Text.of("The gap"), measure=Limit(comparison, (operand,), ValueType("number", unit)))


def asked(text):
    return Check("a", Text.of(text))


def drive(kmh):
    command = Command("vehicle.drive", Text.of("Drive"), "vehicle", (), {"speed": KMH}, NOWHERE)
    return Call(command, Target(command.name, (), (("speed", kmh),)))


def section(*checks, id="main", action="Drive", do=(), setup=(), requires=()):
    return Section(id, EMPTY, setup, requires, (Step(1, Text.of(action), do, checks),))


def snapshot(part):
    """Of a check, a section or a list of sections."""
    sections = part if isinstance(part, list) else [part if isinstance(part, Section) else section(part)]
    return scenario_snapshot(Scenario("doors", "fault", EMPTY, (), tuple(sections)))


def change(standard, site):
    return change_of(snapshot(standard), snapshot(site))


def proves(run, today, verdict=OK, **found):
    return still_proves(snapshot(run), {"a": CheckResult("a", verdict, **found)}, snapshot(today), "main")


@pytest.mark.parametrize("same", [check(), check(within=3, not_before=1, span=2), asked("Is it lit?"), section()])
def test_the_same_scenario_is_no_change(same):
    assert change(same, same) is NONE


@pytest.mark.parametrize(
    ("comparison", "loose", "strict"),
    [
        ("at_most", (5,), (3,)),
        ("below", (5,), (3,)),
        ("at_least", (3,), (5,)),
        ("above", (3,), (5,)),
        ("between", (1, 5), (2, 5)),
        ("one_of", ("ATO", "FAM"), ("FAM",)),
    ],
)
def test_a_limit_that_admits_more_is_looser(comparison, loose, strict):
    loose, strict = check(speed(comparison, *loose)), check(speed(comparison, *strict))
    assert (change(strict, loose), change(loose, strict)) == (LOOSER, STRICTER)


def test_a_range_that_is_moved_is_looser():
    assert change(check(speed("between", 1, 5)), check(speed("between", 3, 6))) is LOOSER


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (check(speed("is", 1)), check(speed("is", 2))),
        (check(speed("at_most", 5)), check(speed("at_least", 3))),
        (check(speed("at_most", 5)), check(speed("at_most", "<zone.limit>"))),
        (check(), asked("It is slow")),
        (measured("at_most", 5, "mm"), measured("at_most", 5, "s")),
        (measured("at_most", 5, "mm"), measured("at_most", "<gap>", "m")),
        (check(), check(after="b")),
        (check(), check(until="b")),
        (check(), check(throughout=True)),
        (check(Group("all", (speed(), speed()))), check(Group("any", (speed(), speed())))),
        (check(Group("all", (speed(), speed()))), check(Group("all", (speed(),) * 3))),
        (check(Group("all", (speed(), speed()))), check()),
    ],
)
def test_what_cannot_be_ranked_is_another_test(one, other):
    assert change(one, other) is change(other, one) is OTHER


@pytest.mark.parametrize(("metres", "expected"), [(0.004, STRICTER), (0.005, NONE), (0.006, LOOSER)])
def test_a_limit_is_compared_in_one_unit(metres, expected):
    assert change(measured("at_most", 5, "mm"), measured("at_most", metres, "m")) is expected


@pytest.mark.parametrize("mode", ["all", "any"])
def test_a_group_is_as_loose_as_its_loosest_part(mode):
    def group(*limits):
        return check(Group(mode, tuple(speed("at_most", each) for each in limits)))

    assert (change(group(5, 5), group(3, 5)), change(group(5, 5), group(3, 6))) == (STRICTER, LOOSER)


@pytest.mark.parametrize(
    ("loose", "strict"),
    [
        ({"within": 3.5}, {"within": 3}),
        ({"within": 0.5}, {}),
        ({"not_before": 1}, {"not_before": 2}),
        ({}, {"not_before": 0.5}),
        ({"span": 5}, {"span": 10}),
        ({}, {"span": 0.5}),
    ],
)
def test_more_time_to_react_or_less_time_to_hold_is_looser(loose, strict):
    assert (change(check(**strict), check(**loose)), change(check(**loose), check(**strict))) == (LOOSER, STRICTER)


def test_a_lost_check_or_precondition_is_looser_and_an_added_one_is_stricter():
    for more in (section(check(), check(id="b")), section(check(), requires=(check(id="b"),))):
        assert (change(more, check()), change(check(), more)) == (LOOSER, STRICTER)


def test_a_check_that_takes_the_place_of_another_is_looser():
    assert change(check(), check(id="b")) is LOOSER


@pytest.mark.parametrize("where", ["do", "setup"])
def test_sending_another_value_is_another_test(where):
    assert change(section(**{where: (drive(25),)}), section(**{where: (drive(5),)})) is OTHER


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (asked("Within 3 s?"), asked("Within 5 s?")),
        (section(action="Wait 60 s"), section(action="Wait 5 s")),
        (section(do=(Instruction(Text.of("Wait 60 s")),)), section(do=(Instruction(Text.of("Wait 5 s")),))),
    ],
)
def test_telling_a_person_something_else_is_a_rewording(one, other):
    assert change(one, other) is REWORDED


def test_of_several_changes_the_worst_counts():
    standard = section(check(), check(id="b"), do=(drive(25),))
    stricter, looser = check(speed("at_most", 3), text="At most 3"), check(speed("at_most", 9), id="b")
    assert change(standard, section(stricter, check(id="b"), do=(drive(25),), action="Go")) is STRICTER
    assert change(standard, section(stricter, check(id="b"), do=(drive(5),))) is OTHER
    assert change(standard, section(stricter, looser, do=(drive(5),))) is LOOSER


# Whether a supervisor may let a result stand under a changed scenario


@pytest.mark.parametrize("today", [check(), check(text="Slow"), check(speed("at_most", 9)), check(within=9), section()])
def test_a_result_proves_a_scenario_that_asks_no_more(today):
    assert proves(check(), today)


def test_it_proves_no_check_that_was_added():
    assert proves(check(), section(check(), check(id="b"))) is False


def test_only_its_own_section_is_looked_at():
    assert proves(check(), [section(check(id="b"), id="roof"), section(check())])
    assert not proves(check(), [section(check(id="b"), id="roof"), section(check(), check(id="c"))])


def test_it_proves_no_stricter_precondition_since_no_value_was_kept():
    def requiring(limit):
        return section(check(), requires=(check(speed("at_most", limit), id="b"),))

    assert not proves(requiring(5), requiring(3))
    assert proves(requiring(5), requiring(9))


@pytest.mark.parametrize(("observed", "enough"), [(3, True), (2.5, True), (4, False), (None, False), ("2; 2", False)])
def test_it_proves_a_stricter_limit_only_if_the_observed_value_meets_it(observed, enough):
    assert proves(check(), check(speed("at_most", 3)), observed=observed) is enough


def test_the_observed_value_is_held_against_the_limit_in_its_own_unit():
    run, today = measured("at_most", 5, "mm"), measured("at_most", 0.003, "m")
    assert (proves(run, today, observed=3), proves(run, today, observed=4)) == (True, False)


def test_it_proves_no_other_kind_of_comparison_and_no_other_point():
    assert proves(check(), check(speed("below", 9)), observed=0) is False
    assert not proves(check(), check(replace(speed(), target=Target("vehicle.other"))), observed=0)


@pytest.mark.parametrize(("delay", "enough"), [((2, 3), True), ((2, 3.1), False), (None, False)])
def test_it_proves_a_shorter_time_only_if_the_longest_possible_delay_meets_it(delay, enough):
    assert proves(check(within=5), check(within=3), delay=delay) is enough


@pytest.mark.parametrize(("delay", "enough"), [((0.5, 3), True), ((0.4, 3), False), (None, False)])
def test_it_proves_an_earliest_time_only_if_the_shortest_possible_delay_meets_it(delay, enough):
    assert proves(check(within=5), check(within=5, not_before=0.5), delay=delay) is enough


def test_it_does_not_prove_that_something_held_for_longer_or_at_once():
    assert not proves(check(span=5), check(span=10), observed=0, delay=(0, 0))
    assert not proves(check(within=5), check(), observed=0, delay=(0, 1))


def test_it_does_not_prove_a_time_that_counts_from_elsewhere():
    assert proves(check(within=5), check(within=5, after="b"), observed=0, delay=(0, 1)) is False


def test_a_time_and_a_limit_that_both_changed_must_both_be_met():
    run = check(within=5)
    assert proves(run, check(speed("at_most", 9), within=3), delay=(1, 2))
    assert proves(run, check(speed("at_most", 3), within=9), observed=3)
    assert not proves(run, check(speed("at_most", 3), within=3), delay=(1, 2), observed=4)


def test_one_part_of_a_group_that_is_stricter_is_not_proved():
    run = check(Group("all", (speed("at_most", 5), speed("at_least", 1))))
    assert not proves(run, check(Group("all", (speed("at_most", 9), speed("at_least", 2)))), observed=3)


@pytest.mark.parametrize("holds", [{"span": 5}, {"until": "b"}, {"throughout": True}])
def test_of_a_span_only_a_one_sided_limit_can_be_proved_from_the_value_that_was_kept(holds):
    assert proves(check(**holds), check(speed("at_most", 3), **holds), observed=3)
    assert not proves(check(speed("between", 1, 5), **holds), check(speed("between", 2, 4), **holds), observed=3)


def test_a_single_reading_can_prove_a_narrower_range():
    assert proves(check(speed("between", 1, 5)), check(speed("between", 2, 4)), observed=3)


@pytest.mark.parametrize("verdict", [NOK, NA])
def test_a_result_that_was_not_ok_has_nothing_to_lose(verdict):
    assert proves(check(), check(speed("at_most", 3)), verdict)
