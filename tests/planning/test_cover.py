"""The fewest cases that cover a scope, and what the record and the filters do to them."""

from datetime import date
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lines import DEPOT_ZONE, MAIN_ZONE, line, passed, planned, scenario, standing, state, trains, zones

from faoctl.errors import InputError

WAKE = {"depot": scenario("train", DEPOT_ZONE), "main": scenario("train", MAIN_ZONE), "any": scenario("train", "zone")}
BOTH = [{"every": "train"}, {"every": "zone"}]


def wake_line(folder, fleet=4, depot=3, mainline=1, names=("depot", "main"), **more):
    subjects = {"train": trains(fleet) if isinstance(fleet, int) else fleet, "zone": zones(depot, mainline)}
    return line(folder, subjects, WAKE, [{"id": 1, "scenarios": names, "scope": BOTH}], **more)


def used(plan, role):
    return [case.subjects[role] for case in plan.cases]


def keys(plan):
    return [case.key for case in plan.cases]


def test_trains_and_zones_share_cases(tmp_path):
    plan = planned(wake_line(tmp_path, 40, 40, 8))
    assert len(plan.cases) == len(set(used(plan, "zone"))) == 48
    assert set(used(plan, "train")) == set(trains(40))
    assert {(case.scenario, case.area) for case in plan.cases} == {("depot", "depot"), ("main", "mainline")}


@settings(max_examples=40)
@given(st.integers(1, 3), st.integers(1, 2), st.integers(1, 2), st.permutations(list(WAKE)), st.data())
def test_no_smaller_set_of_cases_would_do(tmp_path_factory, fleet, depot, mainline, names, data):
    project = wake_line(tmp_path_factory.mktemp("line"), fleet, depot, mainline, names)
    places = {"depot": zones(depot, 0), "main": zones(0, mainline), "any": zones(depot, mainline)}
    possible = [(name, train, zone["id"]) for name in names for train in trains(fleet) for zone in places[name]]
    done = data.draw(st.lists(st.sampled_from(possible), max_size=3, unique=True))
    owed = {*names, *trains(fleet), *(zone["id"] for zone in places["any"])}.difference(*done)
    plan = planned(project, [state(name, {"train": train, "zone": zone}) for name, train, zone in done])
    cases = [(case.scenario, case.subjects["train"], case.subjects["zone"]) for case in plan.cases]
    assert set(cases) <= set(possible)
    assert not owed.difference(*cases)
    if cases:
        assert all(owed.difference(*fewer) for fewer in combinations(possible, len(cases) - 1))


def varied_line(folder, fleet, stops, doors):
    platforms = [
        {"id": f"P{n}", "next": f"P{(n + 1) % stops}", "direction": ("up", "down")[n % 2]} for n in range(stops)
    ]
    ahead = {"role": "ahead", "kind": "platform", "from": "platform.next"}
    scenarios = WAKE | {
        "door": scenario("train", "door", "platform"),
        "pair": scenario("train", "door", "platform"),
        "run": scenario("train", "platform", ahead),
        "tow": scenario("train", {"role": "rescuer", "kind": "train"}),
    }
    items = [
        {"id": 1, "scenarios": ["depot", "main"], "scope": BOTH},
        {"id": 2, "scenarios": "door", "scope": [{"every": ["train", "door"]}, {"every": "platform", "sample": 2}]},
        {"id": 3, "scenarios": "pair", "scope": [{"every": ["door", "platform.direction"], "same": "train"}]},
        {"id": 4, "scenarios": "run", "scope": [{"every": "platform"}]},
        {"id": 5, "scenarios": ["tow", "any"], "scope": [{"every": "train", "each_scenario": True}]},
    ]
    subjects = {"train": trains(fleet), "zone": zones(2, 1), "platform": platforms, "door": list(range(doors))}
    return line(folder, subjects, scenarios, items, flow={"stages": [{"items": 1}, {"items": "rest", "after": 1}]})


@settings(max_examples=25)
@given(st.integers(2, 5), st.integers(2, 6), st.integers(1, 3), st.randoms(use_true_random=False))
def test_the_scope_is_covered_and_a_resumed_plan_is_the_rest_of_the_first(tmp_path_factory, fleet, stops, doors, dice):
    project = varied_line(tmp_path_factory.mktemp("line"), fleet, stops, doors)
    whole = planned(project)
    counts = [sum(case.item == name for case in whole.cases) for name in "12345"]
    assert counts == [max(fleet, 3), fleet * doors, 2 * doors, stops, 2 * fleet]
    assert len({case.subjects["train"] for case in whole.cases if case.item == "3"}) == 1
    for case in whole.cases:
        assert {role: s.id for role, s in project.case(case.scenario, case.subjects).subjects.items()} == case.subjects
        assert not any(resource.startswith("door") for resource in case.resources)
    assert standing(project, passed(whole.cases)).verdict == "OK"
    done = dice.sample(whole.cases, dice.randrange(len(whole.cases)))
    assert keys(planned(project, passed(done))) == [case.key for case in whole.cases if case not in done]
    assert standing(project, passed(done)).verdict == "INCOMPLETE"
    assert keys(planned(project, items=["4"])) == [case.key for case in whole.cases if case.item == "4"]


def test_a_failed_case_is_retested_although_others_cover_its_subjects(tmp_path):
    project = wake_line(tmp_path)
    states = passed(planned(project).cases)
    subjects = {"train": "T1", "zone": "3G"}
    (retest,) = planned(project, [*states, state("depot", subjects, "NOK")]).cases
    assert (retest.subjects, retest.retest) == (subjects, True)
    assert not planned(project, [*states, state("depot", subjects, "NOK", waived=True)]).cases
    assert keys(planned(project, [state("depot", subjects, "NOK")], failed=True)) == [retest.key]
    assert not planned(project, failed=True).cases


def test_a_failure_on_a_subject_that_is_gone_is_named(tmp_path):
    plan = planned(wake_line(tmp_path), [state("depot", {"train": "T9", "zone": "1G"}, "NOK")])
    assert "(train T9, track 1G) is NOK" in plan.gaps[0].why.en


def test_a_case_whose_follower_was_named_by_hand_can_be_retested(tmp_path):
    run = scenario("platform", {"role": "ahead", "kind": "platform", "from": "platform.next"})
    project = line(tmp_path, {"platform": ["A", "B"]}, {"run": run}, [{"id": 1, "scenarios": "run"}])
    assert planned(project).gaps[0].why.en == "run: no platform suits; it needs platform.next"
    assert keys(planned(project, [state("run", {"platform": "A", "ahead": "B"}, "NOK")])) == ["run ahead=B platform=A"]


def test_an_attribute_that_the_site_lacks_holds_up_only_its_own_item(tmp_path):
    scenarios = {"call": scenario("train", title="Call $train.radio"), "lamp": scenario("train")}
    plan = planned(
        line(tmp_path, {"train": ["T1"]}, scenarios, [{"id": name, "scenarios": name} for name in scenarios])
    )
    assert keys(plan) == ["lamp train=T1"]
    assert [(gap.item, "'radio'" in gap.why.en) for gap in plan.gaps] == [("call", True)]


def test_what_any_train_can_do_leaves_the_train_that_did_not_wake(tmp_path):
    project = varied_line(tmp_path, 3, 6, 1)
    first = planned(project)
    unlucky = next(case.subjects["train"] for case in first.cases if case.item == "4")
    wake = next(case for case in first.cases if case.item == "1" and case.subjects["train"] == unlucky)
    again = planned(project, [state(wake.scenario, wake.subjects, "NOK")])
    assert {case.item for case in again.cases if case.subjects["train"] == unlucky} == {"1", "2", "5"}
    assert len(again.cases) == len(first.cases)
    assert all(wake.key in case.prerequisites for case in again.cases if case.item == "2" and unlucky in case.key)


def test_one_train_must_serve_for_every_door(tmp_path):
    project = varied_line(tmp_path, 3, 2, 2)
    cases = [("T2", "0", "P0"), ("T2", "0", "P1"), ("T2", "1", "P0"), ("T3", "1", "P1")]
    states = [state("pair", {"train": train, "door": door, "platform": stop}) for train, door, stop in cases]
    assert keys(planned(project, states, items=["3"])) == ["pair door=1 platform=P1 train=T2"]
    assert standing(project, states).items["3"].tally == (4, 3, 0, 0)


def test_subjects_that_are_not_available_are_left_out_and_named(tmp_path):
    fleet = ["T1", {"id": "T2", "available": "2027/3/1"}, {"id": "T3", "available": False}]
    project = wake_line(tmp_path, fleet)
    early = planned(project, day=date(2027, 2, 28))
    assert used(early, "train") == ["T1"] * 4
    assert [(gap.cause, gap.why.en.rpartition(": ")[2]) for gap in early.gaps] == [
        ("unavailable", "train T2, train T3")
    ]
    assert set(used(planned(project, day=date(2027, 3, 1)), "train")) == {"T1", "T2"}
    assert standing(project, passed(early.cases)).verdict == "INCOMPLETE"


def test_a_subject_filter_keeps_what_is_owed_on_it_and_lends_it_to_the_rest(tmp_path):
    project = varied_line(tmp_path, 4, 5, 2)
    plan = planned(project, on={"train": "t3"})
    assert set(used(plan, "train")) == {"T3"}
    assert [sum(case.item == name for case in plan.cases) for name in "12345"] == [1, 2, 4, 5, 2]
    assert not plan.gaps
    assert not planned(project, passed(plan.cases), on={"train": "T3"}).cases
    assert {case.item for case in planned(project, on={"zone": "M1"}).cases} == {"1", "5"}


@pytest.mark.parametrize(
    "filters", [{"on": {"train": "T9"}}, {"on": {"tram": "T1"}}, {"items": ["7"]}, {"cycles": 10**6}]
)
def test_a_filter_that_means_nothing_is_refused(tmp_path, filters):
    with pytest.raises(InputError):
        planned(wake_line(tmp_path), **filters)


def test_a_subject_that_no_scenario_suits_is_named(tmp_path):
    project = wake_line(tmp_path, names=["depot"])
    plan = planned(project)
    assert [(gap.cause, gap.why.en) for gap in plan.gaps] == [("unsuited", "none of its scenarios suits track M1")]
    assert standing(project, passed(plan.cases)).verdict == "INCOMPLETE"


def test_a_scenario_that_no_subject_suits_is_named_until_the_site_excuses_it(tmp_path):
    (gap,) = planned(wake_line(tmp_path, mainline=0)).gaps
    assert gap.why.en == "main: no zone suits; it needs area: mainline"
    project = wake_line(tmp_path, mainline=0, site={"not_applicable": [{"scenario": "main", "reason": "No sidings"}]})
    plan = planned(project)
    assert not plan.gaps
    assert standing(project, passed(plan.cases), approved=True).verdict == "OK"


def test_the_preferred_scenario_is_the_one_repeated(tmp_path):
    items = [{"id": 1, "scenarios": ["depot", "any"], "prefer": "any", "scope": [{"every": "train"}]}]
    plan = planned(line(tmp_path, {"train": trains(5), "zone": zones(2, 0)}, WAKE, items))
    assert sorted(case.scenario for case in plan.cases) == ["any"] * 4 + ["depot"]


def long_line(folder, **more):
    scenarios = {"long": scenario("train", sections="abcd", duration="8 h")}
    return line(folder, {"train": ["T1"]}, scenarios, [{"id": 1, "scenarios": "long"}], **more)


def test_only_the_sections_that_are_owed_are_planned(tmp_path):
    begun = state("long", {"train": "T1"}, "INCOMPLETE", sections_passed=("a", "c"))
    (case,) = planned(long_line(tmp_path), [begun]).cases
    assert (case.sections, case.duration) == (("b", "d"), 4 * 3600)


def test_a_case_is_split_between_sections_to_fit_a_shift(tmp_path):
    project = long_line(tmp_path)
    assert [case.sections for case in planned(project, shift=5 * 3600).cases] == [("a", "b"), ("c", "d")]
    short = planned(project, shift=3600)
    assert (short.cases, [gap.cause for gap in short.gaps]) == ((), ["too_long"])


def test_recorded_durations_replace_the_estimate_but_move_no_case(tmp_path):
    project = wake_line(tmp_path)
    first, *rest = planned(project).cases
    plan = planned(project, [state(first.scenario, first.subjects, duration=42.0)])
    assert keys(plan) == [case.key for case in rest]
    assert {case.duration for case in plan.cases if case.scenario != first.scenario} <= {600}
    depot = next(case for case in rest if case.scenario == "depot")
    plan = planned(project, [state("depot", depot.subjects, duration=42.0)])
    assert {case.duration for case in plan.cases if case.scenario == "depot"} == {42}


def test_cycles_follow_one_another_on_each_train_whatever_has_passed(tmp_path):
    project = wake_line(tmp_path, 2, 1, 1, flow={"cycles": 2})
    plan = planned(project, passed(planned(project).cases), cycles=3)
    assert [case.cycle for case in plan.cases] == [1, 1, 2, 2, 3, 3]
    for earlier, later in zip(plan.cases, plan.cases[2:], strict=False):
        assert later.prerequisites == {earlier.key}


def test_items_that_name_one_scenario_share_its_case(tmp_path):
    items = [{"id": name, "scenarios": "any"} for name in "ab"]
    assert len(planned(line(tmp_path, {"train": trains(3), "zone": zones(2, 0)}, WAKE, items)).cases) == 1
