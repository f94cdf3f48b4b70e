"""The deviations that a project's own files make."""

from dataclasses import replace

import pytest
from results.made import every, scope, site

from faoctl.errors import NOWHERE
from faoctl.results.departures import (
    eases,
    former_subjects,
    looser_limit,
    not_applicable,
    removed_subjects,
    replaced_checklist,
    replaced_scenario,
)
from faoctl.results.limits import Change
from faoctl.results.obligations import Excuse
from faoctl.spec.model import Param
from faoctl.spec.target import Subject
from faoctl.text import Text

WHY = Text.of("the line has no wash")
FIRST = {"id": "1", "title": "Doors", "scenarios": ["doors"], "scope": [{"every": "train"}]}
BUILT_IN = {"checklist": "depot", "items": [FIRST, {"id": "2", "scenarios": ["wash"]}]}


def param(value="3 s", source=""):
    return Param("door_time", value, Text.of("Time to close"), source, NOWHERE)


def own(*items, **rules):
    return replaced_checklist(BUILT_IN | {"items": items or BUILT_IN["items"]} | rules, BUILT_IN)


def removed(rule, line, *former, **item):
    return list(removed_subjects(line, scope(rule, on=line, **item), former))


def test_a_looser_value_is_always_a_deviation_and_a_stricter_one_never():
    assert eases(param("A"), Change.LOOSER)
    assert not eases(param(source="DBJ 7.1"), Change.STRICTER)
    assert not eases(param(source="DBJ 7.1"), Change.NONE)


@pytest.mark.parametrize("change", [Change.REWORDED, Change.OTHER])
@pytest.mark.parametrize(
    "held", [param("3 s"), param(("3 s",)), *(param("3", source) for source in ("DBJ 7.1", "CAMET 04017", "MOT 17"))]
)
def test_any_other_change_of_a_quantity_or_of_a_standards_value_is_a_deviation(held, change):
    assert eases(held, change)


@pytest.mark.parametrize("value", ["A", "101", ("1", "2")])
def test_a_name_or_number_that_the_site_chooses_is_none(value):
    assert eases(param(value, "our default"), Change.OTHER) is False


def test_a_looser_limit_shows_both_values_and_where_the_standard_one_is_from():
    assert (
        looser_limit(param(source="DBJ 7.1"), "5 s").text.en
        == "Time to close (door_time): 5 s in place of 3 s (DBJ 7.1)"
    )
    assert looser_limit(param(("1", "2")), ("1", "9")).text.en.endswith("[1, 9] in place of [1, 2] (faoctl)")


def test_the_approval_of_a_limit_covers_that_value_whatever_the_library_has():
    assert looser_limit(param("3 s"), "5 s").id == looser_limit(param("2 s"), "5 s").id
    assert looser_limit(param(), "5 s").id != looser_limit(param(), "6 s").id


def test_the_approval_of_a_replaced_scenario_covers_that_version():
    assert replaced_scenario("doors", "v1").id != replaced_scenario("doors", "v2").id


def test_adding_an_item_or_rewording_one_is_no_deviation():
    reworded = FIRST | {"title": "车门", "note": "n", "disciplines": ["psd"], "prefer": "doors"}
    assert own(reworded, BUILT_IN["items"][1], {"id": "3"}, title="Ours") is None


def test_changing_or_dropping_an_item_is_a_deviation_of_those_items():
    deviation, items = own(FIRST | {"scope": []})
    assert (items, deviation.text.en.rpartition("checklist ")[2]) == ({"1", "2"}, "depot: 1, 2")
    assert own(FIRST)[1] == {"2"}


@pytest.mark.parametrize("rule", ["acceptance", "indicators"])
def test_changing_a_rule_is_a_deviation_of_no_item(rule):
    deviation, items = own(**{rule: "one"})
    assert (items, deviation.text.en.endswith(f": {rule}")) == (set(), True)
    assert deviation.id != own(**{rule: "another"})[0].id


def test_the_approval_of_a_checklist_covers_that_version_of_the_items_in_any_order_of_keys():
    changed = FIRST | {"class": "III"}
    assert own(changed)[0].id == own(dict(reversed(changed.items())))[0].id
    assert own(changed)[0].id != own(FIRST | {"class": "II"})[0].id


def test_a_copy_without_the_routines_is_no_deviation_but_one_with_another_routine_is():
    def with_rule(**more):
        return BUILT_IN | {"items": [{"id": "1", "scope": [{"every": "train", **more}]}]}

    library = with_rule(routine=["a", "b"], each_routine=True)
    assert replaced_checklist(with_rule(), library) is None
    assert replaced_checklist(with_rule(routine=["a", "b"]), library)[1] == {"1"}
    assert replaced_checklist(with_rule(routine="a"), with_rule())[1] == {"1"}


def test_a_long_list_of_changed_items_is_cut():
    many = BUILT_IN | {"items": [{"id": str(n)} for n in range(1, 21)]}
    assert replaced_checklist(BUILT_IN | {"items": []}, many)[0].text.en.endswith("11, 12 and 8 more")


@pytest.mark.parametrize(
    ("excuse", "text"),
    [
        (Excuse(("wash",), WHY), "Scenario wash"),
        (Excuse(("depot", "7"), WHY), "Item 7 of depot"),
        (Excuse((), WHY, "flood_gate"), "site.yaml lists no flood gate"),
    ],
)
def test_what_does_not_apply_is_named_with_the_sites_reason(excuse, text):
    assert (not_applicable(excuse).text.en, not_applicable(excuse).reason) == (text, WHY)


def test_an_entry_is_the_same_deviation_in_any_letter_case():
    assert not_applicable(Excuse(("Wash",), WHY)).id == not_applicable(Excuse(("wash",), WHY)).id


def test_a_former_subject_is_one_that_is_gone_or_has_other_attributes():
    seen = [Subject("train", name, {"cars": "6"}) for name in ("T1", "T2", "T3")] + [Subject("zone", "Z1")]
    line = site(train={"T1": {"cars": "6"}, "T2": {"cars": "4"}})
    assert [each.id for each in former_subjects(line, seen)] == ["T2", "T3", "Z1"]


def test_a_removed_subject_is_one_deviation_for_every_item_that_was_owed_on_it():
    gone = Subject("train", "T3"), Subject("zone", "Z1")
    [deviation] = removed(every("train"), site(), *gone)
    assert deviation.text.en == "train T3 is no longer listed"
    assert removed(every("train"), site(), *gone, id="2") == [deviation]
    assert removed(every("train"), site()) == []


def test_a_subject_that_is_no_longer_owed_for_its_attributes_is_a_deviation_of_each_item():
    rule, line = every("train", where={"cars": ("6",)}), site(train={"T1": {"cars": "6"}, "T2": {"cars": "4"}})
    [deviation] = removed(rule, line, Subject("train", "T2", {"cars": "6"}))
    assert deviation.text.en == "train T2 has other attributes, and is tested less"
    assert removed(rule, line, Subject("train", "T2", {"cars": "6"}), id="2")[0].id != deviation.id


def test_a_subject_that_is_still_owed_or_never_was_is_none():
    rule = every("train", where={"cars": ("6",)})
    assert removed(rule, site(), Subject("train", "T1", {"depot": "east"}), Subject("train", "T9", {"cars": "4"})) == []


def test_a_removed_subject_is_none_while_another_has_its_value():
    line, gone = site(train={"T1": {"cars": "6"}}), Subject("train", "T2", {"cars": "6"})
    assert removed(every("train.cars"), line, gone) == []
    assert len(removed(every("train.cars"), line, replace(gone, attributes={"cars": "4"}))) == 1


def test_a_removed_subject_is_none_while_enough_are_left_for_the_sample():
    assert removed(every("train", sample=2), site(), Subject("train", "T3")) == []
    assert len(removed(every("train", sample=3), site(), Subject("train", "T3"))) == 1


def test_a_sample_hides_no_removal_from_the_next_rule():
    owed = scope(every("train", sample=1), every("train"))
    assert len(list(removed_subjects(site(), owed, [Subject("train", "T3")]))) == 1
