"""Stored records and paper forms hold these, so they never change.

The case keys, the punch id and the seals were worked out by the release that wrote records of format 1.
"""

import pytest
from results.made import NA, Case, every, recorded, scope, site

from faoctl.errors import NOWHERE
from faoctl.results.attempts import case_key
from faoctl.results.decisions import renaming_deviation
from faoctl.results.departures import (
    looser_limit,
    not_applicable,
    removed_subjects,
    replaced_checklist,
    replaced_scenario,
)
from faoctl.results.entries import Renaming
from faoctl.results.obligations import Excuse
from faoctl.results.signing import seal_of
from faoctl.spec.model import Param
from faoctl.spec.target import Subject
from faoctl.text import EMPTY, Text


@pytest.mark.parametrize(
    ("scenario", "subjects", "simulated", "key"),
    [
        ("doors", {"train": "T1"}, False, "daf82cbb56bf612ad840d5b7"),
        ("doors", {"train": "T1"}, True, "a01aba02a33f59fc43c260f8"),
        ("doors", {}, False, "87d3c0616b1dc017e1e1c274"),
        ("车门", {"train": "0X001", "door": "3"}, False, "b7fe9a76586ddbfa28aaf48f"),
    ],
)
def test_a_case_keeps_its_released_key(scenario, subjects, simulated, key):
    assert case_key(scenario, subjects, simulated) == key


def test_a_punch_item_keeps_its_released_id():
    assert [each.id for each in Case().fails().punch()] == ["P-68BB5085"]


def test_a_signature_keeps_its_released_seal():
    sealed = seal_of("depot", "B.1", {"b": "22", "a": "11"})
    assert sealed == "9bf4c91fdb2a01038f545c93592a594e0e618344086b13bdfa5b4908139c7b4f"
    assert seal_of("检查表", "1", {}) == "7741f74a3f12ebad8233a439ccdf52dc41437f60dd884a44e8118d5f01a7630d"


def test_each_kind_of_deviation_keeps_the_id_under_which_it_was_approved():
    upgraded = Case().passes().accept("A1", vehicle="2")
    upgraded.versions = {"vehicle": "2"}
    built_in = {"checklist": "depot", "acceptance": "all", "items": [{"id": "1"}, {"id": "2"}]}
    own = {"checklist": "depot", "acceptance": "by_class", "items": [{"id": "1", "class": "II"}]}
    line = site(train={"T1": {"cars": "4"}})
    former = [Subject("train", "T1", {"cars": "6"}), Subject("train", "T2", {"cars": "6"})]
    found = [
        looser_limit(Param("door_time", "3 s", EMPTY, "", NOWHERE), "5 s"),
        replaced_scenario("doors", ["cab"]),
        replaced_checklist(own, built_in)[0],
        not_applicable(Excuse(("doors",), EMPTY)),
        not_applicable(Excuse((), EMPTY, "flood_gate")),
        *removed_subjects(line, scope(every("train", where={"cars": ("6",)}), on=line), former),
        *Case().passes(a=NA, by="tester-1").state().deviations,
        *Case().fails().passes(by="tester-1").state().deviations,
        *upgraded.state().deviations,
        *Case().passes().accept("A1", version="v2").state("v2").deviations,
        renaming_deviation(*recorded(Renaming(Text.of("Line 5"), Text.of("Line 6"), "supervisor-1", "renamed"))),
    ]
    assert [(each.kind, each.id) for each in found] == [
        ("looser_limit", "D-BEFA5626E5"),
        ("replaced_scenario", "D-A9365D5F34"),
        ("replaced_checklist", "D-A20868B379"),
        ("not_applicable", "D-749C7A7111"),
        ("not_applicable", "D-2DAAA6F04F"),
        ("removed_subject", "D-9D8652C615"),
        ("removed_subject", "D-B90B5A85E5"),
        ("tester_na", "D-81DEF6CB00"),
        ("overruled_link", "D-A80191C3C9"),
        ("accepted_upgrade", "D-E8F010E971"),
        ("accepted_change", "D-ADDF27E3E9"),
        ("renamed_line", "D-93633B4225"),
    ]
