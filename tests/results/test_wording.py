"""Verdicts and results in words."""

import pytest
from results.made import NOK, passed

from faoctl.results.checks import CaseVerdict, CheckResult, Verdict
from faoctl.results.wording import (
    case_name,
    case_names,
    finding,
    kind_text,
    some,
    subjects_text,
    subsystem_text,
    value_text,
    verdict_text,
    versions_text,
)
from faoctl.text import EMPTY, Text

# The kinds of subject and the roles that the built-in scenarios have.
LIBRARY = """train zone platform station route door cab wash gate section depot spks flood_gate civil_gate intercom
smoke_detector direction ahead origin spare siding second follower"""


@pytest.mark.parametrize("verdict", [*Verdict, CaseVerdict.INCOMPLETE])
def test_only_ok_and_nok_stand_untranslated(verdict):
    text = verdict_text(verdict)
    assert text.en == verdict
    assert text.zh.isascii() == (verdict in ("OK", "NOK"))


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (None, "km/h", EMPTY),
        (0, "km/h", ("0 km/h", "0 km/h")),
        (False, "", ("no", "否")),
        ("true", "", ("true", "true")),
        ("true; false; 3 km/h", "", ("yes; no; 3 km/h", "是；否；3 km/h")),
    ],
)
def test_a_value_is_shown_with_its_unit_and_several_one_by_one(value, unit, text):
    assert value_text(value, unit) == text


def test_a_finding_says_what_was_observed_after_how_long_and_why():
    result = CheckResult("a", NOK, observed=7, unit="km/h", delay=(0, 2), reason=Text("too fast", "超速"))
    assert finding(result) == ("observed 7 km/h, after 0 s – 2 s, too fast", "实测 7 km/h，用时 0 s – 2 s，超速")


@pytest.mark.parametrize(("delay", "text"), [((2, 2), "after 2 s"), ((0, 0), ""), (None, "")])
def test_it_leaves_out_what_is_not_known_and_says_an_exact_time_once(delay, text):
    assert finding(CheckResult("a", NOK, delay=delay)).en == text


def test_a_case_has_one_name_in_whatever_order_its_subjects_were_given():
    assert case_name("doors", {"train": "T1", "door": "3"}) == "doors door=3 train=T1"


def test_a_long_list_is_cut_after_four():
    assert some(list("abcd")) == ("a, b, c, d", "a、b、c、d")
    assert some(list("abcdef")) == ("a, b, c, d and 2 more", "a、b、c、d 等 6 个")
    assert case_names([passed()] * 5).en == ", ".join(["doors (train T1)"] * 4) + " and 1 more"


def test_a_kind_is_named_in_both_languages_and_a_projects_own_as_it_was_typed():
    assert kind_text("flood_gate") == ("flood gate", "防淹门")
    assert kind_text("spks") == ("SPKS", "SPKS")
    assert kind_text("lift_shaft") == ("lift shaft", "lift_shaft")


def test_every_kind_and_role_of_the_library_has_a_chinese_name():
    names = {kind_text(kind).zh for kind in LIBRARY.split()} - {"SPKS"}
    assert len(names) == len(LIBRARY.split()) - 1
    assert all("\u4e00" <= character <= "\u9fff" for name in names for character in name)


def test_subjects_are_named_by_their_roles():
    assert subjects_text({"train": "T1", "lift": "L2"}) == ("train T1, lift L2", "列车 T1，lift L2")


def test_a_subsystem_is_named_as_baseline_set_takes_it():
    assert subsystem_text("vehicle[train=T1]") == ("vehicle[train=T1]", "车辆[train=T1]")
    assert versions_text({"psd": "2", "line": "3"}) == ("psd 2, line 3", "站台门 2，line 3")
