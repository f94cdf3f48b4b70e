"""Checklists, flows and subject tables as users write them, and those of the library."""

import csv
import io
import json
from collections import Counter

import openpyxl
import pytest
import yaml
from lines import line, scenario, trains, zones
from support import faoctl, faoctl_json, write

from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.planning import check_plans, checklist_ids, flow_ids, load_checklist, load_flow
from faoctl.planning.library import departure
from faoctl.record import open_record
from faoctl.running.attempts import Order, run_attempt
from faoctl.simulator import layout
from faoctl.spec.project import LIBRARY, Project


def errors(project):
    with pytest.raises(InputError) as raised:
        check_plans(project)
    assert all(problem.where.file and problem.where.line for problem in raised.value.problems)
    return str(raised.value)


ITEM = {"id": 1, "scenarios": "lamp"}


@pytest.mark.parametrize(
    ("items", "more", "said"),
    [
        ([ITEM, ITEM], {}, "item 1 is listed twice"),
        ([ITEM | {"class": "IV"}], {}, "unknown class 'IV'"),
        ([ITEM | {"scope": [{"every": "train", "in": "lump"}]}], {}, "did you mean 'lamp'"),
        ([ITEM | {"scope": [{"every": "train", "sample": 0}]}], {}, "at least 1"),
        ([ITEM | {"scope": [{"every": "zone"}]}], {}, "owed on zone, but none of lamp"),
        ([ITEM | {"scope": [{"every": "trian"}]}], {}, "owed on trian, but none of lamp"),
        ([ITEM | {"scope": [{"every": "zone", "where": {"area": "depto"}}]}], {}, "did you mean 'depot'"),
        ([{"id": 1, "documents": "design"}], {}, "'design'"),
        ([ITEM], {"flow": {"checklist": "onw"}}, "did you mean 'own'"),
        ([ITEM], {"flow": {"stages": [{"items": 2}]}}, "unknown item '2'"),
        ([ITEM], {"flow": {"stages": [{"items": 1, "after": 1}]}}, "item of an earlier stage"),
        ([ITEM], {"flow": {"stages": [{"items": 1}, {"items": 1}]}}, "two stages"),
        ([ITEM], {"flow": {"stages": [{"items": 1, "sections": "mian"}]}}, "did you mean 'main'"),
        ([ITEM], {"site": {"not_applicable": [{"checklist": "own", "item": 9, "reason": "x"}]}}, "unknown item '9'"),
        ([ITEM], {"site": {"not_applicable": [{"scenario": "lamps", "reason": "x"}]}}, "did you mean 'lamp'"),
        ([ITEM], {"site": {"not_applicable": [{"scenario": "lamp"}]}}, "'reason' is missing"),
    ],
)
def test_errors_have_a_file_and_a_line(tmp_path, items, more, said):
    assert said in errors(
        line(tmp_path, {"train": trains(1), "zone": zones(1, 0)}, {"lamp": scenario("train")}, items, **more)
    )


def test_a_projects_file_replaces_the_librarys_and_a_broken_one_is_not_passed_over(tmp_path):
    write(tmp_path, {"checklists/mine.yaml": "checklist: cbtc-ci\nitems: [{id: 0101}]"})
    assert list(load_flow(Project(tmp_path), "cbtc-ci").checklist.items) == ["0101"]
    write(tmp_path, {"checklists/mine.yaml": "checklist: cbtc-ci\nitem: []"})
    with pytest.raises(InputError, match=r"mine\.yaml:2"):
        load_checklist(Project(tmp_path), "cbtc-ci")


def test_the_library_holds_every_table_and_case(tmp_path):
    project = Project(tmp_path)
    lists = {name: load_checklist(project, name) for name in checklist_ids(project)}
    assert all(name == found.id for name, found in lists.items())
    assert all(load_flow(project, name).id == name for name in flow_ids(project))
    counts = {
        name: len({s for item in found.items.values() for s in item.full_tables}) for name, found in lists.items()
    }
    joint = 67 + 1 + 3  # annex B with its list of signals, and the clauses that complete items 6 and 43
    expected = {"joint-commissioning": joint, "normal-scenarios": 22, "fault-scenarios": 72, "emergency-scenarios": 13}
    assert counts.items() >= (expected | {"cbtc-atp": 189, "cbtc-ci": 254}).items()
    assert sorted(map(int, load_flow(project, "joint-commissioning").items)) == list(range(1, 44))
    assert all(item.title.en != item.title.zh for found in lists.values() for item in found.items.values())
    assert all(item.class_ or item.documents for item in lists["cbtc-atp"].items.values())


def test_every_routine_of_the_library_but_the_list_of_signals_stands_in_for_a_full_table():
    project = Project(LIBRARY)
    named = [name for item in load_checklist(project, "joint-commissioning").items.values() for name in item.routines]
    assert sorted([*named, "B.37.1-2"]) == sorted(each.id for each in project.scenarios() if each.routine)
    for name, mark in (("B.1.7", "wake_up"), ("B.1.8", "wake_up"), ("B.2.4", "sleep"), ("B.2.5", "sleep")):
        assert [check.indicator for check in project.scenario(name).checks if check.indicator] == [mark]


def test_a_copy_of_the_checklist_from_before_the_routines_is_no_deviation(tmp_path):
    copy = yaml.safe_load((LIBRARY / "checklists" / "joint-commissioning.yaml").read_text(encoding="utf-8"))
    for rule in (rule for item in copy["items"] for rule in item.get("scope", ())):
        rule.pop("routine", None)
        rule.pop("each_routine", None)
    for item in copy["items"]:
        item.pop("prefer", None)
    project = Project(write(tmp_path, {"checklists/ours.yaml": json.dumps(copy)}))
    assert departure(project, "joint-commissioning") is None
    copy["items"][36] = {"id": 37, "scenarios": ["B.37.1-1"]}
    project = Project(write(tmp_path, {"checklists/ours.yaml": json.dumps(copy)}))
    assert departure(project, "joint-commissioning")[1] == {"37"}


ROWS = [
    ["站台编号", "车站", "上下行", "折返方式", "是否可用", "Gate Count"],
    ["0101", "甲", "上行", "站后", "是", "24"],
    ["０１０２", "甲", "下行", "", "2027年3月1日", ""],
]


def site_with(folder, platforms):
    return Project(write(folder, {"site.yaml": f"name: Line\nkind: lab\nsubjects:\n  platform: {platforms}\n"})).site


@pytest.mark.parametrize("form", ["gb18030", "utf-16", "xlsx"])
def test_subjects_come_from_a_table(tmp_path, form):
    if form == "xlsx":
        book = openpyxl.Workbook()
        book.active.append(["id"])
        book.active.append(["other"])
        sheet = book.create_sheet("站台")
        for row in (["站台一览"], *ROWS):
            sheet.append(row)
        book.save(tmp_path / "p.xlsx")
    else:
        text = io.StringIO()
        csv.writer(text, delimiter="\t" if form == "utf-16" else ",").writerows([["站台一览"], [], *ROWS])
        (tmp_path / "p.csv").write_bytes(text.getvalue().encode(form))
    site = site_with(tmp_path, "{table: p.xlsx, sheet: 站台}" if form == "xlsx" else "p.csv")
    assert {subject.id: subject.attributes for subject in site.subjects["platform"]} == {
        "0101": {"station": "甲", "direction": "up", "turnback": "rear", "available": "true", "gate_count": "24"},
        "0102": {"station": "甲", "direction": "down", "turnback": "none", "available": "2027-03-01"},
    }


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("id\nA\nB\nA\n", r"p\.csv:4: platform A is listed twice"),
        ("id,station\nA,S\n,S\n", r"p\.csv:3: a subject needs an id"),
        ("id,turnback\nA,raer\n", r"p\.csv:2: .*did you mean 'rear'"),
        ("id,available\nA,soon\n", r"p\.csv:2: 'available' is true, false or a date"),
        ("id,station\n", "the table has no rows"),
        ("station\nS\n", "no column headed id"),
        (None, r"site\.yaml:4: there is no table 'p\.csv'"),
    ],
)
def test_a_bad_table_is_refused_at_its_row(tmp_path, content, said):
    with pytest.raises(InputError, match=said):
        site_with(write(tmp_path, {"p.csv": content} if content else {}), "p.csv")


def test_an_empty_column_marks_no_platform_as_free_of_a_turn_back(tmp_path):
    (platform,) = site_with(write(tmp_path, {"p.csv": "id,turnback\nA,\n"}), "p.csv").subjects["platform"]
    assert platform.attributes == {}


def test_the_line_of_forty_trains(tmp_path):
    faoctl("init", tmp_path, "--trains", 40, "--stations", 30)
    check_plans(Project(tmp_path))
    plan = faoctl_json("plan", "joint-commissioning", "--project", tmp_path)
    counts = Counter(case["item"] for case in plan["cases"])
    assert (counts["1"], counts["2"], counts["4"], counts["32"]) == (
        48,
        48,
        60,
        40 * len(Project(tmp_path).site.subjects["smoke_detector"]),
    )
    runs = Counter(case["scenario"] for case in plan["cases"])
    repeated = {name for name, count in runs.items() if count > 1 and not Project(tmp_path).scenario(name).routine}
    assert repeated == {"B.39.1", "5.6.9-station"}  # these have no traversal table
    assert (runs["B.29.1-4"], len({case["round"] for case in plan["cases"] if case["scenario"] == "B.29.1-4"})) == (
        958,
        40,
    )
    assert plan["lower_bound_s"] <= plan["makespan_s"] <= 1.1 * plan["lower_bound_s"]
    assert {gap["cause"] for gap in plan["unplanned"]} <= {"not_written"}
    soak = faoctl_json("plan", "soak", "--cycles", 3, "--project", tmp_path)
    assert Counter(case["subjects"]["train"] for case in soak["cases"]).most_common()[::39] == [
        ("0X001", 6),
        ("0X040", 6),
    ]


def test_plan_counts_shifts_and_credits_the_record(tmp_path):
    steps = [
        {"action": "Look", "expect": [{"id": "still", "text": "At rest", "point": "vehicle.speed", "is": "0 km/h"}]}
    ]
    simulated = {"kind": "simulated", "links": {"sim": {"driver": "simulator"}}, "bind": {"*": {"link": "sim"}}}
    lamp, items = scenario("train", duration="1 h", steps=steps), [ITEM | {"scope": [{"every": "train"}]}]
    subjects = {kind: [{"id": s.id, **s.attributes} for s in found] for kind, found in layout(4, 2).items()}
    project = line(tmp_path, subjects, {"lamp": lamp}, items, site=simulated)
    said = faoctl("plan", "own", "--on", "train=0X002", "--shift", "2.5小时", "--lang", "zh", cwd=tmp_path).stdout
    assert "train=0X002" in said
    assert "共 1 个班次" in said
    with open_record(project) as record:
        order = Order("lamp", {"train": "0X002"}, "tester-1")
        assert run_attempt(project, record, order, operator=Nobody(), display=None, stop=Stop()).verdict == "OK"
    plan = faoctl_json("plan", "own", cwd=tmp_path)
    assert sorted(case["subjects"]["train"] for case in plan["cases"]) == ["0X001", "0X003", "0X004"]
    assert plan["credited"] == 1
    assert plan["makespan_s"] < 3600
