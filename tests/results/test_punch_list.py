"""The numbers of punch items, and searching among them."""

from dataclasses import replace

import pytest
from results.made import Case

from faoctl.results.entries import FollowUpEntry, PunchAction, PunchChange
from faoctl.results.punch_list import Search, Wanted, named, numbered

[ITEM] = Case().fails().punch()


def with_ids(*numbers):
    return numbered(replace(ITEM, id=f"P-{number:08X}") for number in numbers)


def test_a_number_follows_from_the_id_and_never_changes_since_forms_print_it():
    assert (ITEM.id, ITEM.number) == ("P-68BB5085", "5710-6309")
    assert [each.number for each in with_ids(7, 0x68BB5085, 12340056)] == ["0000-0007", "5710-6309", "1234-0056"]


@pytest.mark.parametrize(
    "typed", ["5710-6309", "57106309", "5710 6309", "５７１０－６３０９", "5710—6309", " p-68bb5085"]
)
def test_an_item_goes_by_its_number_and_by_its_released_id(typed):
    assert named([ITEM, *with_ids(7)], typed) == [ITEM]


@pytest.mark.parametrize("typed", ["", "-", "5710", "6309", "5710-6308", "P-68BB"])
def test_part_of_a_number_names_nothing(typed):
    assert named([ITEM], typed) == []


def test_items_that_share_their_digits_both_get_more_and_the_short_number_names_both():
    one, other, third = items = with_ids(12340056, 312340056, 7)
    assert (one.number, other.number, third.number) == ("1234-0056-00", "1234-0056-03", "0000-0007")
    assert (named(items, "1234-0056"), named(items, other.number)) == ([one, other], [other])


CHANGE = PunchChange(ITEM.id, {"owner": "车辆厂", "due": "2026-02-01", "grade": "A"}, "supervisor-1")
[FIXED] = Case().fails().punch(CHANGE, FollowUpEntry(ITEM.id, PunchAction.FIXED, "fitter-1", "更换继电器", ["A1"]))


def test_an_item_that_is_fixed_or_overdue_is_listed_as_open_too():
    def lists(item):
        return [each for each in Wanted if Search(each).admits(item)]

    assert (lists(ITEM), lists(FIXED)) == (["open", "all"], ["open", "fixed", "overdue", "all"])
    assert lists(Case().fails().passes().punch()[0]) == ["closed", "all"]
    assert lists(Case().fails().waive().punch()[0]) == ["waived", "all"]


@pytest.mark.parametrize(
    "words",
    ["6309", "57106309", "68bb", "CHECK", "slow", "ｔ１", "列车 doors", "车辆厂", "Vehicle", "继电器", "fitter"],
)
def test_a_search_looks_at_all_that_is_said_of_an_item(words):
    assert Search(words=words).admits(FIXED)
    assert not Search(words=f"{words} handrail").admits(FIXED)


def test_filters_narrow_together():
    assert Search(discipline="vehicle", grade="A", owner="车辆").admits(FIXED)
    assert not any(Search(**only).admits(FIXED) for only in ({"discipline": "psd"}, {"grade": "B"}, {"owner": "信号"}))
