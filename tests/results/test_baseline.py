"""Which software is in force, and since when."""

from results.made import at, recorded

from faoctl.results.baseline import Baseline, baseline_key, subsystem_of, upgrades
from faoctl.results.entries import BaselineEntry


def sets(since=None, **versions):
    return BaselineEntry(versions, "supervisor-1", since)


def after(*entries, taken_back=()):
    return Baseline.after(recorded(*entries), taken_back)


def test_the_first_version_that_a_record_hears_of_has_always_been_there():
    assert after(sets(vehicle="1"), sets(psd="1")) == Baseline({"vehicle": "1", "psd": "1"}, {})


def test_a_later_version_counts_from_when_it_was_set():
    assert after(sets(vehicle="1"), sets(vehicle="2")) == Baseline({"vehicle": "2"}, {"vehicle": at(2)})


def test_a_version_counts_from_the_date_that_is_given():
    assert after(sets(vehicle="1"), sets(at(-9), vehicle="2", psd="1")).installed == {"vehicle": at(-9), "psd": at(-9)}


def test_setting_the_version_in_force_again_keeps_its_date_unless_one_is_given():
    assert after(sets(vehicle="1"), sets(vehicle="2"), sets(vehicle="2")).installed == {"vehicle": at(2)}
    assert after(sets(vehicle="1"), sets(vehicle="2"), sets(at(-9), vehicle="2")).installed == {"vehicle": at(-9)}


def test_an_upgrade_dates_no_other_version_that_is_set_with_it():
    assert after(sets(vehicle="1", psd="1"), sets(vehicle="2", psd="1", iscs="1")).installed == {"vehicle": at(2)}


def test_a_version_that_was_taken_back_was_never_set():
    assert after(sets(vehicle="1"), sets(vehicle="2"), taken_back={"E2"}) == Baseline({"vehicle": "1"}, {})


def test_a_new_version_does_not_get_the_date_of_the_old():
    baseline = Baseline({"vehicle": "1", "psd": "1"}, {"vehicle": at(1), "psd": at(2)}).setting({"vehicle": "2"})
    assert baseline == Baseline({"vehicle": "2", "psd": "1"}, {"psd": at(2)})


def test_a_key_names_its_subsystem_and_subjects():
    assert baseline_key("vehicle") == "vehicle"
    assert baseline_key("vehicle", [("train", "T1"), ("door", "3")]) == "vehicle[train=T1,door=3]"
    assert subsystem_of("车辆[train=T1]") == subsystem_of("vehicle") == "vehicle"


def test_a_case_has_the_versions_of_the_line_and_of_its_own_subjects():
    own = ["psd", "vehicle[train=T1]", "vehicle[train=T1,door=3]"]
    baseline = Baseline(dict.fromkeys([*own, "vehicle[train=T2]", "vehicle[train=T1,door=4]"], "1"))
    assert list(baseline.of_case({"rescuer": "T1", "door": "3"}, {"rescuer": "train", "door": "door"})) == own
    assert Baseline().of_case({}, {}) == {}


def test_a_subject_with_a_comma_in_its_id_has_its_own_versions():
    own, other = (baseline_key("psd", [("platform", name), ("door", "3")]) for name in ("East,1", "East"))
    subjects, kinds = {"platform": "East,1", "door": "3"}, {"platform": "platform", "door": "door"}
    assert Baseline({own: "2", other: "1"}).of_case(subjects, kinds) == {own: "2"}


def test_an_upgrade_is_a_related_version_in_force_that_was_not_the_one_tested():
    tested = {"vehicle": "1", "iscs": "1", "gone": "1"}
    in_force = {"vehicle": "2", "iscs": "1", "line": "1", "站台门[platform=P1]": "2"}
    assert upgrades(tested, in_force, ["psd"]) == {"vehicle": "2", "line": "1"}
