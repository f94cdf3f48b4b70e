"""A result belongs to one line and one kind of site."""

import pytest
from results.made import LINE

from faoctl.results.sites import SiteId, ThisSite, same_line
from faoctl.text import Text

FIVE, SIX, SEVEN, EIGHT = (Text.of(f"Line {n}") for n in range(5, 9))


def test_a_site_owns_what_was_recorded_on_its_line_and_kind():
    assert ThisSite(LINE).owns(LINE)


@pytest.mark.parametrize("other", [SiteId(FIVE, "lab"), SiteId(FIVE, "simulated"), SiteId(SIX, "live"), None])
def test_it_owns_nothing_of_another_kind_or_line_and_nothing_unclaimed(other):
    assert not ThisSite(LINE).owns(other)


@pytest.mark.parametrize("name", [Text.of("LINE5"), Text("Line 5", "5号线"), Text.of("Ｌｉｎｅ ５")])
def test_case_spaces_or_a_second_language_make_no_other_line(name):
    assert same_line(name, FIVE) and same_line(FIVE, name)
    assert ThisSite(LINE).owns(SiteId(name, "live"))


def test_a_change_in_either_language_makes_another_line():
    assert not same_line(Text("Line 5", "5号线"), Text("Line 5", "6号线"))
    assert not same_line(Text("Line 5", "5号线"), Text("Line 6", "5号线"))


def test_a_renamed_line_owns_the_results_under_all_its_former_names():
    site = ThisSite.after(SiteId(SEVEN, "live"), [(FIVE, SIX), (SIX, SEVEN), (SIX, SEVEN)])
    assert site.former_names == (SIX, FIVE)
    assert site.owns(LINE)
    assert not site.owns(SiteId(FIVE, "lab"))


def test_a_renaming_gives_nothing_to_the_old_name_or_to_another_line():
    assert ThisSite.after(LINE, [(FIVE, SIX), (SEVEN, EIGHT)]).former_names == ()


def test_a_line_can_get_its_first_name_back():
    assert ThisSite.after(LINE, [(FIVE, SIX), (SIX, FIVE)]).former_names == (SIX,)


@pytest.mark.parametrize(("kind", "chinese"), [("live", "正式线路"), ("lab", "实验室"), ("simulated", "仿真")])
def test_a_site_is_named_with_its_kind(kind, chinese):
    assert SiteId(Text("Line 5", "5号线"), kind).text == (f"Line 5 ({kind})", f"5号线（{chinese}）")
