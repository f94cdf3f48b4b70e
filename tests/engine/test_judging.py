import pytest
from hypothesis import given
from hypothesis import strategies as st
from rig import BROKEN, SILENT, Rig, run, verdicts

from faoctl.results.wording import finding


def step(*checks):
    expect = "".join(f"      - {{text: x, {check}}}\n" for check in checks)
    return f"steps:\n  - action: Go\n    do: {{command: rig.go}}\n    expect:\n{expect}"


def judge(folder, check, changes=(), **rig):
    return run(folder, step(f"id: c, {check}"), Rig({"go": changes}, **rig)).results["c"]


@pytest.mark.parametrize(
    ("comparison", "speed", "verdict"),
    [
        ("is: 3 km/h", 3, "OK"),
        ("is: 3 km/h", 3.1, "NOK"),
        ("is_not: 3 km/h", 3, "NOK"),
        ("one_of: [1 km/h, 3 km/h]", 3, "OK"),
        ("one_of: [1 km/h, 3 km/h]", 2, "NOK"),
        ("at_least: 3 km/h", 3, "OK"),
        ("at_least: 3 km/h", 2.9, "NOK"),
        ("at_most: 1 m/s", 3.6, "OK"),
        ("at_most: 1 m/s", 3.7, "NOK"),
        ("above: 3 km/h", 3, "NOK"),
        ("below: 3 km/h", 3, "NOK"),
        ("below: 3 km/h", 2, "OK"),
        ("between: [2 km/h, 4 km/h]", 4, "OK"),
        ("between: [2 km/h, 4 km/h]", 1, "NOK"),
    ],
)
def test_comparisons(tmp_path, comparison, speed, verdict):
    result = judge(tmp_path, f"point: rig.speed, {comparison}", speed=speed)
    assert (result.verdict, result.observed, result.unit) == (verdict, speed, "km/h")


@pytest.mark.parametrize("poll", [0, 0.1])
@pytest.mark.parametrize(
    ("check", "changes", "verdict"),
    [
        ("becomes: true, within: 2 s", [(1.05, "alarm", True)], "OK"),
        ("becomes: true, within: 2 s", [(1.05, "alarm", True), (1.35, "alarm", False)], "OK"),
        ("becomes: true, within: 2 s", [(2.25, "alarm", True)], "NOK"),
        ("becomes: true, within: 2 s", [], "NOK"),
        ("becomes: true", [(9.05, "alarm", True)], "OK"),
        ("becomes: true", [(10.25, "alarm", True)], "NOK"),
        ("becomes: true, within: 2 s", [(0.55, "alarm", BROKEN)], "INCONCLUSIVE"),
        ("becomes: true, within: 2 s", [(0.55, "alarm", BROKEN), (0.95, "alarm", False)], "INCONCLUSIVE"),
        ("becomes: true, within: 2 s", [(0.55, "alarm", BROKEN), (0.95, "alarm", True)], "OK"),
        ("becomes: true, within: 2 s", [(0.55, "alarm", 1)], "INCONCLUSIVE"),
        ("becomes: true, within: 2 s", [(0.55, "alarm", "true")], "INCONCLUSIVE"),
        ("becomes: true, within: 2 s", [(0.55, "alarm", None)], "INCONCLUSIVE"),
        ("becomes: true, not_before: 1 s, within: 2 s", [(1.55, "alarm", True)], "OK"),
        ("becomes: true, not_before: 1 s, within: 2 s", [(0.55, "alarm", True)], "NOK"),
        ("is: false", [(0, "alarm", True)], "NOK"),
        ("is: false, for: 3 s", [], "OK"),
        ("is: false, for: 3 s", [(3.25, "alarm", True)], "OK"),
        ("is: false, for: 3 s", [(1.05, "alarm", True), (1.25, "alarm", False)], "NOK"),
        ("is: false, for: 3 s", [(1.05, "alarm", BROKEN), (1.25, "alarm", False)], "INCONCLUSIVE"),
        ("is: false, for: 3 s", [(1.05, "alarm", BROKEN), (1.25, "alarm", True)], "NOK"),
        ("is: true, for: 3 s", [], "NOK"),
        ("is: true, within: 2 s, for: 3 s", [(1.05, "alarm", True), (4.55, "alarm", False)], "OK"),
        ("is: true, within: 2 s, for: 3 s", [(1.05, "alarm", True), (3.55, "alarm", False)], "NOK"),
    ],
)
def test_timing(tmp_path, poll, check, changes, verdict):
    result = judge(tmp_path, f"point: rig.alarm, {check}", changes, poll=poll)
    assert result.verdict == verdict, result
    assert result.samples


@pytest.mark.parametrize("changes", [[], [(0.5, "alarm", False), (1, "alarm", True)]])
def test_a_value_that_was_already_there_is_inconclusive(tmp_path, changes):
    result = judge(tmp_path, "point: rig.alarm, becomes: true, within: 2 s", changes, alarm=True)
    assert result.verdict == "INCONCLUSIVE"
    assert "there before" in result.reason.en


def test_becomes_needs_a_reading_from_before(tmp_path):
    result = judge(tmp_path, "point: rig.alarm, becomes: true, within: 2 s", [(0.5, "alarm", True)], alarm=BROKEN)
    assert result.verdict == "INCONCLUSIVE"


@pytest.mark.parametrize(
    ("poll", "delay", "verdict"),
    [(0.2, 0.03, "INCONCLUSIVE"), (0.2, 0.25, "NOK"), (0.01, 0.035, "OK"), (0.01, 0.08, "NOK")],
)
def test_a_slow_poll_cannot_prove_a_short_limit(tmp_path, poll, delay, verdict):
    check = "point: rig.brake, becomes: true, within: 55 ms"
    assert judge(tmp_path, check, [(delay, "brake", True)], poll=poll).verdict == verdict


@pytest.mark.parametrize("changes", [[(1.05, "speed", SILENT)], [(1.05, "speed", SILENT), (1.65, "speed", 0)]])
def test_a_gap_in_a_span_is_inconclusive(tmp_path, changes):
    assert judge(tmp_path, "point: rig.speed, at_most: 0 km/h, for: 3 s", changes, poll=0.1).verdict == "INCONCLUSIVE"


def test_a_span_shorter_than_the_poll_is_not_proved(tmp_path):
    assert judge(tmp_path, "point: rig.speed, at_most: 0 km/h, for: 1 s", poll=5).verdict == "INCONCLUSIVE"


@pytest.mark.parametrize("value", [float("nan"), float("inf"), True, "0"])
def test_what_is_no_number_meets_no_limit(tmp_path, value):
    assert judge(tmp_path, "point: rig.speed, is_not: 5 km/h", speed=value).verdict == "INCONCLUSIVE"


def test_an_unknown_enum_value_is_not_just_another_value(tmp_path):
    assert judge(tmp_path, "point: rig.mode, is_not: CAM", mode="???").verdict == "INCONCLUSIVE"


def test_a_held_limit_reports_the_value_nearest_to_it(tmp_path):
    changes = [(1, "speed", 44), (2, "speed", 10)]
    assert judge(tmp_path, "point: rig.speed, at_most: 45 km/h, for: 3 s", changes).observed == 44


@pytest.mark.parametrize(
    ("mode", "changes", "verdict"),
    [
        ("all", [(1, "alarm", True), (1.5, "brake", True)], "OK"),
        ("all", [(1, "alarm", True), (1.2, "alarm", False), (1.5, "brake", True)], "NOK"),
        ("all", [(1, "alarm", True), (1, "brake", BROKEN)], "INCONCLUSIVE"),
        ("all", [(1, "brake", BROKEN)], "NOK"),
        ("any", [(1, "brake", BROKEN), (1.5, "alarm", True)], "OK"),
        ("any", [(1, "brake", BROKEN)], "INCONCLUSIVE"),
        ("any", [], "NOK"),
    ],
)
def test_groups(tmp_path, mode, changes, verdict):
    check = f"{mode}: [{{point: rig.alarm, becomes: true}}, {{point: rig.brake, is: true}}], within: 2 s"
    assert judge(tmp_path, check, changes).verdict == verdict


@pytest.mark.parametrize("poll", [0, 0.1])
@pytest.mark.parametrize(
    ("alarm", "brake", "expected"),
    [(5.05, 5.55, "OK"), (5.05, 5.05, "OK"), (5.05, 6.55, "NOK"), (5.05, 3.05, "INCONCLUSIVE"), (20, 5.05, "NOT_RUN")],
)
def test_after_counts_from_the_other_check(tmp_path, poll, alarm, brake, expected):
    body = step(
        "id: a, point: rig.alarm, becomes: true, within: 9 s",
        "id: b, point: rig.brake, becomes: true, after: a, within: 1 s",
    )
    outcome = run(tmp_path, body, Rig({"go": [(alarm, "alarm", True), (brake, "brake", True)]}, poll))
    assert verdicts(outcome)["b"] == expected


@pytest.mark.parametrize("poll", [0, 0.1])
@pytest.mark.parametrize("span", ["throughout: true", "until: a"])
@pytest.mark.parametrize(("moves", "expected"), [(3.05, "NOK"), (7.05, "OK")])
def test_open_spans_last_as_long_as_the_other_check(tmp_path, poll, span, moves, expected):
    body = step(f"id: s, point: rig.speed, at_most: 0 km/h, {span}", "id: a, point: rig.alarm, becomes: true")
    outcome = run(tmp_path, body, Rig({"go": [(5.05, "alarm", True), (moves, "speed", 3)]}, poll))
    assert verdicts(outcome) == {"s": expected, "a": "OK"}


@pytest.mark.parametrize(("poll", "expected"), [(0, "OK"), (0.1, "INCONCLUSIVE")])
def test_until_needs_the_order_to_be_seen(tmp_path, poll, expected):
    body = step("id: s, point: rig.speed, at_most: 0 km/h, until: a", "id: a, point: rig.alarm, becomes: true")
    outcome = run(tmp_path, body, Rig({"go": [(5.05, "alarm", True), (5.05, "speed", 3)]}, poll))
    assert verdicts(outcome)["s"] == expected


@pytest.mark.parametrize(("changes", "expected"), [([], "INCONCLUSIVE"), ([(4, "speed", 3)], "NOK")])
def test_until_something_that_never_comes_is_no_pass(tmp_path, changes, expected):
    body = step("id: s, point: rig.speed, at_most: 0 km/h, until: a", "id: a, point: rig.alarm, becomes: true")
    assert verdicts(run(tmp_path, body, Rig({"go": changes}))) == {"s": expected, "a": "NOK"}


def test_until_the_end_of_another_span(tmp_path):
    body = step("id: s, point: rig.speed, at_most: 0 km/h, until: a", "id: a, point: rig.alarm, is: false, for: 3 s")
    assert verdicts(run(tmp_path, body, Rig({"go": [(2, "speed", 3)]})))["s"] == "NOK"
    assert verdicts(run(tmp_path, body, Rig({"go": [(4, "speed", 3)]})))["s"] == "OK"


def test_a_step_that_only_watches_misses_nothing(tmp_path):
    body = step("id: a, point: rig.alarm, becomes: true", "id: s, point: rig.speed, at_most: 0 km/h, for: 20 s") + (
        "  - action: Later\n    expect:\n"
        "      - {id: b, text: x, point: rig.brake, becomes: true, after: a, within: 2 s}\n"
        "      - {id: m, text: x, point: rig.mode, becomes: CAM, within: 3 s}\n"
    )
    changes = [(1, "alarm", True), (2, "brake", True), (3, "brake", False), (22, "mode", "CAM")]
    outcome = run(tmp_path, body, Rig({"go": changes}))
    assert outcome.verdict == "OK"
    assert (outcome.results["b"].delay, outcome.results["m"].delay) == ((1, 1), (2, 2))


def test_after_reaches_a_check_before_another_action(tmp_path):
    body = step("id: a, point: rig.alarm, becomes: true") + (
        "  - action: Again\n    do: {command: rig.move}\n    expect:\n"
        "      - {id: b, text: x, point: rig.brake, becomes: true, after: a, within: 2 s}\n"
    )
    assert run(tmp_path, body, Rig({"go": [(1, "alarm", True), (2, "brake", True)]})).results["b"].delay == (1, 1)


def test_a_nok_does_not_end_the_scenario_unless_it_is_critical(tmp_path):
    later = (
        "  - action: Again\n    do: {command: rig.move}\n    expect: [{id: b, text: x, point: rig.brake, is: false}]\n"
    )
    rig = Rig()
    outcome = run(tmp_path, step("id: a, point: rig.alarm, is: true") + later, rig)
    assert (outcome.verdict, verdicts(outcome), rig.sent) == ("NOK", {"a": "NOK", "b": "OK"}, ["go", "move"])
    for alarm, verdict in ((False, "NOK"), (BROKEN, "INCONCLUSIVE")):
        rig = Rig(alarm=alarm)
        outcome = run(tmp_path, step("id: a, point: rig.alarm, is: true, critical: true") + later, rig)
        assert (verdicts(outcome), rig.sent) == ({"a": verdict, "b": "NOT_RUN"}, ["go"])


@pytest.mark.parametrize("speed", [5, BROKEN])
def test_with_an_unmet_precondition_no_step_runs(tmp_path, speed):
    rig = Rig(speed=speed)
    body = "requires: [{point: rig.speed, at_most: 0 km/h}]\n" + step("id: a, point: rig.alarm, is: false")
    outcome = run(tmp_path, body, rig)
    assert (outcome.verdict, verdicts(outcome), rig.sent) == ("INCOMPLETE", {"a": "NOT_RUN"}, [])
    assert "Train speed" in outcome.reason.en


def test_preconditions_are_checked_after_the_setup(tmp_path):
    body = "setup: {command: rig.move}\nrequires: [{point: rig.speed, at_most: 0 km/h, within: 5 s}]\n"
    rig = Rig({"move": [(1, "speed", 0)]}, speed=5)
    assert run(tmp_path, body + step("id: a, point: rig.alarm, is: false"), rig).verdict == "OK"


@given(poll=st.integers(5, 500), delay=st.integers(1, 3000), limit=st.integers(10, 2000))
def test_the_interval_holds_the_true_delay_and_no_verdict_contradicts_it(tmp_path_factory, poll, delay, limit):
    folder = tmp_path_factory.getbasetemp() / "interval"
    true = delay / 1000 + 0.0005
    check = f"point: rig.brake, becomes: true, within: {limit} ms"
    result = judge(folder, check, [(true, "brake", True)], poll=poll / 1000)
    assert result.verdict != ("NOK" if true <= limit / 1000 else "OK")
    if abs(delay - limit) > poll:
        assert result.verdict != "INCONCLUSIVE"
    if result.delay:
        assert result.delay[0] <= true <= result.delay[1]


def test_a_span_counted_from_before_another_action_is_watched_from_there(tmp_path):
    body = step("id: a, point: rig.alarm, becomes: true", "id: w, point: rig.brake, is: false, for: 9 s") + (
        "  - action: Again\n    do: {command: rig.move}\n    expect:\n"
        "      - {id: s, text: x, point: rig.speed, at_most: 0 km/h, after: a, for: 5 s}\n"
    )
    for changes, expected in (([(2, "speed", 3), (3, "speed", 0)], "NOK"), ([], "OK")):
        assert verdicts(run(tmp_path, body, Rig({"go": [(1, "alarm", True), *changes]})))["s"] == expected


def test_reached_only_after_its_end_is_no_pass(tmp_path):
    body = step(
        "id: a, point: rig.alarm, becomes: true, within: 1 s",
        "id: s, point: rig.brake, is: true, within: 5 s, until: a",
    )
    assert verdicts(run(tmp_path, body, Rig({"go": [(3, "brake", True)]}))) == {"a": "NOK", "s": "INCONCLUSIVE"}
    rig = Rig({"go": [(0.5, "alarm", True), (3, "brake", True)]})
    assert verdicts(run(tmp_path, body, rig)) == {"a": "OK", "s": "INCONCLUSIVE"}


def test_until_does_not_read_past_an_end_that_came_during_the_step_before(tmp_path):
    body = step("id: w, point: rig.mode, is: FAM, for: 1 s") + (
        "  - action: Later\n    expect:\n      - {id: v, text: x, point: rig.mode, is: FAM, for: 9 s}\n"
        "  - action: Later still\n    expect:\n"
        "      - {id: s, text: x, point: rig.speed, at_most: 0 km/h, after: w, until: a}\n"
        "      - {id: a, text: x, point: rig.alarm, becomes: true, after: w}\n"
    )
    assert run(tmp_path, body, Rig({"go": [(2, "alarm", True), (3, "speed", 3)]})).verdict == "OK"


def test_what_is_observed_of_a_span_lies_inside_it(tmp_path):
    assert judge(tmp_path, "point: rig.speed, at_most: 5 km/h, for: 3 s", [(3, "speed", 9)]).observed == 0
    wobble = [(n / 1000, "speed", 4.5 if n == 10 else n % 3) for n in range(1, 900)]
    assert judge(tmp_path, "point: rig.speed, at_most: 5 km/h, for: 3 s", wobble).observed == 4.5


def test_several_points_are_reported_in_the_readers_language(tmp_path):
    result = judge(tmp_path, "all: [{point: rig.alarm, is: true}, {point: rig.speed, at_most: 0 km/h}]")
    assert result.observed == "false; 0 km/h"
    assert finding(result).zh == "实测：有状态不符合；Train speed 为 0 km/h，未出现“报警已显示”的情况"
