from datetime import UTC, datetime

import pytest
from lines import line, passed, planned, scenario, standing, state, trains, zones

from faoctl.results.items import Document

SCENARIOS = {"wake": scenario("train", "zone"), "gate": scenario("flood_gate"), "lamp": scenario("train")}
WAKE = {
    "id": 1,
    "scenarios": "wake",
    "disciplines": ["信号", "vehicle"],
    "scope": [{"every": "train"}, {"every": "zone"}],
}
GATE = {"id": 2, "scenarios": "gate", "scope": [{"every": "flood_gate"}]}
SUBJECTS = {"train": trains(3), "zone": zones(2, 0)}


def wake(train, zone, verdict="OK", **others):
    return state("wake", {"train": train, "zone": zone}, verdict, **others)


def test_counts_by_item_discipline_train_and_place(tmp_path):
    project = line(tmp_path, SUBJECTS, SCENARIOS, [WAKE])
    assert standing(project).items["1"].state == "not_started"
    now = standing(project, [wake("T1", "1G"), wake("T2", "2G", "INCOMPLETE")])
    assert (now.items["1"].state, now.tally, now.tally.not_started) == ("in_progress", (5, 2, 0, 2), 1)
    assert now.by_discipline() == {"signalling": now.tally, "vehicle": now.tally}
    assert now.by_subject("train") == {"T1": (1, 1, 0, 0), "T2": (1, 0, 0, 1), "T3": (1, 0, 0, 0)}
    assert now.by_subject("zone") == {"1G": (1, 1, 0, 0), "2G": (1, 0, 0, 1)}
    assert [why.en for why in now.blocking[0].blockers] == ["3 of 5 still to be proved"]


def test_a_nok_blocks_until_that_case_passes_or_is_waived(tmp_path):
    project = line(tmp_path, SUBJECTS, SCENARIOS, [WAKE])
    others = [wake("T1", "1G"), wake("T2", "2G"), wake("T3", "1G")]
    now = standing(project, [*others, wake("T1", "2G", "NOK")])
    assert (now.verdict, now.items["1"].state, now.by_subject("train")["T1"].failed) == ("NOK", "failed", 1)
    assert standing(project, [*others, wake("T1", "2G", "NOK", waived=True)]).verdict == "OK"
    assert standing(project, [*others, wake("T9", "9G", "NOK")]).verdict == "NOK"


def test_a_pass_on_a_subject_outside_the_scope_proves_nothing(tmp_path):
    project = line(tmp_path, SUBJECTS, SCENARIOS, [WAKE])
    assert standing(project, [wake("T1", "1G"), wake("T2", "2G"), wake("T9", "1G")]).tally == (5, 4, 0, 0)


@pytest.mark.parametrize("item", [{"id": 1}, {"id": 1, "scenarios": "later"}, WAKE | {"scenarios": ["wake", "later"]}])
def test_what_is_not_written_is_never_done(tmp_path, item):
    project = line(tmp_path, SUBJECTS, SCENARIOS, [item])
    plan = planned(project)
    now = standing(project, [*passed(plan.cases), state("later", {})])
    assert (now.items["1"].state, now.verdict) == ("not_written", "INCOMPLETE")
    assert [gap.cause for gap in plan.gaps] == ["not_written"]


@pytest.mark.parametrize(
    ("gates", "site", "expected", "verdict"),
    [
        ({}, {}, "no_subjects", "INCOMPLETE"),
        ({"flood_gate": []}, {}, "not_applicable", "OK"),
        ({}, {"not_applicable": [{"checklist": "own", "item": 2, "reason": "Phase 2"}]}, "not_applicable", "OK"),
    ],
)
def test_a_kind_that_the_site_does_not_list_is_not_silently_done(tmp_path, gates, site, expected, verdict):
    project = line(tmp_path, SUBJECTS | gates, SCENARIOS, [WAKE, GATE], site=site)
    plan = planned(project)
    assert standing(project, passed(plan.cases)).verdict == "INCOMPLETE"
    now = standing(project, passed(plan.cases), approved=True)
    assert (now.items["2"].state, now.verdict) == (expected, verdict)
    assert [gap.cause for gap in plan.gaps] == [expected] * (verdict != "OK")
    assert standing(project, [state("gate", {"flood_gate": "F1"}, "NOK")]).verdict == "NOK"


def test_a_checklist_of_which_nothing_applies_is_not_accepted(tmp_path):
    assert standing(line(tmp_path, {"flood_gate": []}, SCENARIOS, [GATE])).verdict == "INCOMPLETE"


def document(kind, checklist="own"):
    return Document("d", checklist, "paper", kind, "tester-1", datetime.now(UTC), "", None)


@pytest.mark.parametrize(
    ("first", "second", "papers", "verdict"),
    [
        ("OK", "OK", [document("design")], "OK"),
        ("NOK", "OK", [document("design")], "NOK"),
        ("NOK", None, [], "NOK"),
        ("OK", "NOK", [document("design")], "OK"),
        ("OK", None, [document("design")], "INCOMPLETE"),
        ("OK", "INCOMPLETE", [document("design")], "INCOMPLETE"),
        ("OK", "OK", [], "INCOMPLETE"),
        ("OK", "OK", [document("user"), document("design", "other")], "INCOMPLETE"),
    ],
)
def test_class_one_decides_and_the_others_must_be_tested(tmp_path, first, second, papers, verdict):
    items = [
        {"id": "one", "class": "I", "scenarios": "lamp"},
        {"id": "two", "class": "Ⅱ类", "scenarios": "wake"},
        {"id": "paper", "documents": "design"},
    ]
    rules = {"acceptance": "by_class", "document_kinds": {"design": "Design", "user": "Statement"}}
    project = line(tmp_path, SUBJECTS, SCENARIOS, items, checklist=rules)
    states = [state("lamp", {"train": "T1"}, first), *([wake("T1", "1G", second)] if second else [])]
    now = standing(project, states, papers)
    assert now.verdict == verdict
    assert now.by_class()["II"]["failed"] == (second == "NOK")
