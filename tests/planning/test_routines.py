"""Each full table is owed once, and its routine on the rest."""

from itertools import groupby

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lines import DEPOT_ZONE, MAIN_ZONE, line, passed, planned, scenario, standing, state, trains, zones
from support import faoctl

from faoctl.errors import InputError
from faoctl.planning import Dispatcher, check_plans, schedule
from faoctl.results.checks import CaseVerdict

DOORS = ["3", "1", "10", "2"]  # in walking order


def routine(*subjects, **keys):
    steps = [{"action": "Look", "expect": [{"id": "a", "row": 1, "text": "All is well"}]}]
    return scenario(*subjects, steps=steps, duration="1 min", routine={"columns": ["Well"], **keys})


SCENARIOS = {
    "long": scenario("train", "door", "platform", sections="ab"),
    "other": scenario("train", "door"),
    "short": routine("train", "door", "platform", round="door", summary="sums"),
    "more": routine("train", "door"),
    "lamp": scenario("train"),
}


def door_line(folder, fleet=2, *, tables=("long",), rule=None, scenarios=None, items=(), **more):
    rule = {"every": ["train", "door"], "routine": "short", **(rule or {})}
    subjects = {"train": trains(fleet), "door": DOORS, "platform": ["P1", "P2", "P3"]}
    items = [{"id": 1, "scenarios": tables, "scope": [rule]}, *items]
    return line(folder, subjects, SCENARIOS | (scenarios or {}), items, **more)


def names(plan):
    return [case.scenario for case in plan.cases]


def everywhere(name, fleet=2):
    on = [{"train": train, "door": door} for train in trains(fleet) for door in DOORS]
    return [state(name, each | ({"platform": "P1"} if name in ("long", "short") else {})) for each in on]


def item(project, states, **more):
    return standing(project, states, **more).items["1"]


def test_each_full_table_is_planned_once_and_first_and_counts_as_its_routine(tmp_path):
    project = door_line(tmp_path, tables=["long", "other"])
    plan = planned(project)
    assert names(plan) == ["long", "other"] + ["short"] * 6
    assert len({(case.subjects["train"], case.subjects["door"]) for case in plan.cases}) == 8
    assert standing(project, passed(plan.cases)).verdict == "OK"
    slots = schedule(plan.cases).slots
    assert min(s.start for s in slots if s.case.round) >= max(s.end for s in slots if not s.case.round)


def test_routines_alone_never_pass_an_item(tmp_path):
    project = door_line(tmp_path)
    found = item(project, everywhere("short"))
    assert (found.state, found.tally) == ("in_progress", (9, 8, 0, 0))
    assert names(planned(project, everywhere("short"))) == ["long"]


def test_what_passed_with_full_tables_alone_stays_passed(tmp_path):
    """Also where the routine wants a kind of subject that the site has never listed."""
    project = door_line(tmp_path, scenarios={"short": routine("train", "door", "camera")})
    found = item(project, everywhere("long"))
    assert (found.state, found.deviations) == ("passed", ())
    plan = planned(project)
    assert (names(plan), plan.gaps) == (["long"] * 8, ())


@pytest.mark.parametrize("site", [{}, {"full_tables": True}])
@pytest.mark.parametrize(("fails", "passes"), [("short", "long"), ("long", "short")])
def test_a_nok_of_either_kind_blocks_the_item_until_it_is_retested(tmp_path, site, fails, passes):
    project = door_line(tmp_path, site=site)
    nok = state(fails, {"train": "T1", "door": "1", "platform": "P2"}, "NOK")
    states = [*everywhere(passes), *everywhere(fails), nok]
    assert item(project, states).state == "failed"
    assert [(case.scenario, case.subjects) for case in planned(project, states).cases] == [(fails, nok.subjects)]


@pytest.mark.parametrize(
    "site",
    [{"full_tables": True}, {"full_tables": [1]}, {"not_applicable": [{"scenario": "short", "reason": "No time"}]}],
)
def test_where_the_site_wants_no_routine_the_full_table_is_owed_everywhere(tmp_path, site):
    project = door_line(tmp_path, site=site)
    check_plans(project)
    states = [everywhere("long")[0], *everywhere("short")]
    assert item(project, states, approved=True).tally == (8, 1, 0, 0)
    assert names(planned(project, states)) == ["long"] * 7
    assert item(project, everywhere("long")).state == "passed"


def test_full_tables_concerns_only_the_items_that_it_names(tmp_path):
    second = {"id": 2, "scenarios": "other", "scope": [{"every": ["train", "door"], "routine": "more"}]}
    plan = planned(door_line(tmp_path, items=[second], site={"full_tables": [2]}))
    assert names(plan) == ["long"] + ["short"] * 7 + ["other"] * 8
    with pytest.raises(InputError, match=r"site\.yaml.*item with a routine '7'"):
        check_plans(door_line(tmp_path, site={"full_tables": [7]}))


def test_a_routine_goes_with_a_full_table_that_does_not_apply(tmp_path):
    site = {"not_applicable": [{"scenario": "long", "reason": "No such handle"}]}
    assert item(door_line(tmp_path, site=site), everywhere("short")).state == "not_applicable"
    project = door_line(tmp_path, tables=["long", "other"], rule={"routine": {"long": "short"}}, site=site)
    assert names(planned(project, everywhere("short"))) == ["other"] * 8


def test_a_routine_in_parts_is_owed_whole(tmp_path):
    rule = {"routine": ["short", "more"], "each_routine": True}
    project = door_line(tmp_path, rule=rule)
    assert sorted(names(planned(project))) == ["long"] + ["more"] * 7 + ["short"] * 7
    assert item(project, [everywhere("long")[0], *everywhere("short")]).state == "in_progress"
    project = door_line(tmp_path, rule=rule, site={"not_applicable": [{"scenario": "more", "reason": "No time"}]})
    assert names(planned(project)) == ["long"] * 8


def test_with_each_scenario_a_routine_stands_in_for_its_own_table_only(tmp_path):
    project = door_line(tmp_path, tables=["long", "other"], rule={"routine": {"long": "short"}, "each_scenario": True})
    assert sorted(names(planned(project))) == ["long"] + ["other"] * 8 + ["short"] * 7


def test_the_full_table_is_planned_where_no_routine_suits(tmp_path):
    scenarios = {"any": scenario("zone"), "depot": routine(DEPOT_ZONE), "main": routine(MAIN_ZONE)}

    def plan(*routines):
        items = [{"id": 1, "scenarios": "any", "scope": [{"every": "zone", "routine": routines}]}]
        return sorted(names(planned(line(tmp_path, {"zone": zones(3, 2)}, scenarios, items))))

    assert plan("depot", "main") == ["any", "depot", "depot", "main", "main"]
    assert plan("depot") == ["any", "any", "depot", "depot", "depot"]


@settings(max_examples=15)
@given(st.integers(1, 3), st.sampled_from([1, 2, None]), st.randoms(use_true_random=False))
def test_a_round_stays_together_in_walking_order_whatever_has_been_run(tmp_path_factory, fleet, teams, dice):
    lamps = {"id": 2, "scenarios": "lamp", "scope": [{"every": "train"}]}
    project = door_line(tmp_path_factory.mktemp("line"), fleet, items=[lamps])
    whole = planned(project)
    done = dice.sample(whole.cases, dice.randrange(len(whole.cases)))
    rest = planned(project, passed(done))
    assert [case.key for case in rest.cases] == [case.key for case in whole.cases if case not in done]
    for cases in (rest.cases, [slot.case for slot in schedule(rest.cases, teams=teams).slots]):
        for train in trains(fleet):
            own = [case for case in cases if case.subjects["train"] == train]
            rounds = [list(group) for name, group in groupby(own, lambda case: case.round) if name]
            assert len(rounds) <= 1
            for found in rounds:
                doors = [case.subjects["door"] for case in found]
                assert doors == sorted(doors, key=DOORS.index)
                assert len({case.subjects["platform"] for case in found}) == 1


def test_a_nok_in_the_full_table_stops_no_routine(tmp_path):
    dispatcher = Dispatcher(planned(door_line(tmp_path)).cases)
    (full,) = dispatcher.start()
    assert dispatcher.end(full, CaseVerdict.NOK) == []
    assert [case.scenario for case in dispatcher.start()] == ["short", "short"]


def test_a_filter_puts_the_full_table_on_its_subject_while_that_is_owed(tmp_path):
    project = door_line(tmp_path)
    assert names(planned(project, on={"train": "T2"})) == ["long"] + ["short"] * 3
    plan = planned(project, everywhere("long")[:1], on={"train": "T2"})
    assert [(case.scenario, case.follows) for case in plan.cases] == [("short", frozenset())] * 4


def test_cycles_keep_the_full_table_first(tmp_path):
    plan = planned(door_line(tmp_path, 1), cycles=2)
    assert [case.follows for case in plan.cases if case.cycle == 2][1:] == [{plan.cases[4].key}] * 3


@pytest.mark.parametrize(
    ("stage", "expected"),
    [
        ({"scenarios": "long"}, ["long"] * 8),
        ({"scenarios": "short"}, ["short"] * 8),
        ({"scenarios": ["long", "short"]}, ["long"] + ["short"] * 7),
        ({"sections": "a"}, ["long"] * 8),
        ({"scope": [{"every": "train"}]}, ["long"] * 2),
    ],
)
def test_a_stage_that_narrows_an_item_runs_only_the_routines_that_it_names(tmp_path, stage, expected):
    project = door_line(tmp_path, flow={"stages": [{"items": 1, **stage}]})
    check_plans(project)
    assert names(planned(project)) == expected


@pytest.mark.parametrize(
    ("tables", "rule", "message"),
    [
        (["long", "short"], {}, "under 'scenarios' or 'routine', not both"),
        (["long", "other"], {"each_scenario": True}, "its own routine"),
        (["long"], {"routine": {"other": "short"}}, "scenario of this rule 'other'"),
        (["long"], {"routine": "lamp"}, "none of lamp can be run"),
    ],
)
def test_a_rule_that_cannot_work_is_refused_with_its_line(tmp_path, tables, rule, message):
    with pytest.raises(InputError, match=rf"own\.yaml:\d+.*{message}"):
        check_plans(door_line(tmp_path, tables=tables, rule=rule))


def test_a_routine_without_a_full_table_is_refused(tmp_path):
    items = [{"id": 1, "scope": [{"every": "train", "routine": "short"}]}]
    with pytest.raises(InputError, match="needs a full table"):
        check_plans(line(tmp_path, {"train": ["T1"]}, SCENARIOS, items))


def test_a_misspelt_routine_shows(tmp_path):
    assert item(door_line(tmp_path, rule={"routine": "shrot"}), []).state == "not_written"


def test_the_number_of_a_summary_table_leads_to_its_routine(tmp_path):
    door_line(tmp_path)
    shown = faoctl("show", "sums", cwd=tmp_path).stdout
    assert shown.startswith("short ")
    assert ("1. Well" in shown, "column 1" in shown) == (True, True)
    assert "[routine, columns: 1; summed up in sums]" in faoctl("list", "--family", "operation", cwd=tmp_path).stdout
