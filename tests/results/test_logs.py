"""A log proves one subject, once, on the software of its own date."""

import pytest
from results.made import NOK, Case, at, heading, log, logs_used, recorded

from faoctl.results.entries import Recorded
from faoctl.results.logs import LogReuse, is_retest, objection, same_recording, versions_then
from faoctl.text import EMPTY


def reuse(*uses):
    found = LogReuse.among(recorded(*uses))
    return sorted(found.borrowed), sorted(found.repeated)


def of(train, signal="speed", **more):
    return log(signals={signal: [f"train={train}"]}, **more)


@pytest.mark.parametrize(
    ("start", "end", "same"),
    [(10, 20, True), (12, 15, True), (20, 30, True), (0, 10, True), (21, 30, False), (0, 9, False)],
)
def test_parts_of_one_log_are_the_same_recording_if_they_share_a_row(start, end, same):
    assert same_recording(log(start=10, end=20), log(start=start, end=end)) is same


def test_two_exports_are_the_same_recording_if_their_dated_rows_are_alike():
    assert same_recording(log("csv", part="rows"), log("xlsx", 50, 60, part="rows"))
    assert not same_recording(log("csv", part="rows"), log("xlsx", part="other rows"))
    assert not same_recording(log("csv", part="rows", dated=False), log("xlsx", part="rows", dated=False))


def test_a_run_on_equipment_is_always_later_than_a_nok_that_it_knows():
    assert is_retest([], [log(minute=99)], at(99))


def test_every_log_of_a_retest_was_recorded_after_the_nok():
    assert is_retest([log(minute=6)], [], at(5))
    assert not is_retest([log(minute=5)], [], at(5))
    assert not is_retest([log(minute=6), log("other", minute=4)], [], at(5))


def test_a_nok_that_was_found_in_logs_dates_from_the_last_of_them():
    failed = [log("one", minute=1), log("two", minute=3)]
    assert is_retest([log(minute=4)], failed, at(50))
    assert not is_retest([log(minute=2)], failed, at(0))


def test_saving_the_failed_log_again_makes_no_retest():
    assert not is_retest([log("one", minute=9, dated=False)], [log("one", dated=False), log("two")], at(0))


def test_a_log_was_not_recorded_on_a_version_that_was_installed_after_it():
    versions, installed = {"vehicle": "2", "psd": "2", "iscs": "1"}, {"vehicle": at(5), "psd": at(6)}
    assert versions_then([log(minute=5), log("other", minute=9)], versions, installed, []) == {
        "vehicle": "2",
        "iscs": "1",
    }


def test_a_log_that_was_judged_on_one_version_is_of_no_later_one():
    earlier = recorded(
        logs_used(log(), baseline={"vehicle": "1", "psd": "2"}),
        logs_used(log()),
        logs_used(log("other"), baseline={"psd": "1"}),
    )
    assert versions_then([log()], {"vehicle": "2", "psd": "2", "iscs": "1"}, {}, earlier) == {"psd": "2", "iscs": "1"}


def test_a_log_from_before_the_software_in_force_is_objected_to():
    used = logs_used(log("one"), log("two"))
    why = objection(heading(baseline={"vehicle": "2"}), used, [])
    assert why.en.startswith("one.csv, two.csv was recorded before vehicle 2,")
    assert objection(heading(baseline={"vehicle": "2"}, unrelated=["vehicle"]), used, []) == EMPTY


def test_a_log_from_before_any_nok_that_stands_is_objected_to():
    failed = Case().fails().fails(b=NOK).attempts
    assert objection(heading(), logs_used(log(minute=150)), failed).en.startswith("log-1.csv is no retest")
    assert objection(heading(), logs_used(log(minute=250)), failed) == EMPTY


def test_the_same_rows_prove_no_second_subject():
    found = LogReuse.among(recorded(logs_used(of("T1")), logs_used(of("T2", name="copy.csv"), train="T2")))
    assert list(found.borrowed) == ["E2"]
    assert found.borrowed["E2"].en.startswith(
        "copy.csv holds the recording that was already judged for doors (train T1);"
    )


def test_nor_do_they_from_another_export_or_for_another_scenario():
    export = of("T2", content="xlsx", start=50, end=60, part="rows")
    assert reuse(logs_used(of("T1", part="rows")), logs_used(export, scenario="wash", train="T2")) == (["E2"], [])
    assert reuse(logs_used(of("T1")), logs_used(of("T2", start=5), scenario="wash", train="T2")) == (["E2"], [])


def test_nor_do_they_if_the_signals_name_no_subject():
    assert reuse(logs_used(log()), logs_used(log(), train="T2")) == (["E2"], [])


def test_one_log_can_hold_several_subjects_under_different_signals_or_at_different_times():
    assert reuse(logs_used(of("T1")), logs_used(of("T2", "speed_2"), train="T2")) == ([], [])
    assert reuse(logs_used(of("T1")), logs_used(of("T2", start=11, end=20), train="T2")) == ([], [])


def test_one_log_can_prove_several_scenarios():
    assert reuse(logs_used(of("T1")), logs_used(of("T1"), scenario="wash")) == ([], [])
    assert reuse(logs_used(of("T1")), logs_used(log(), scenario="wash", train="T2")) == ([], [])
    assert reuse(logs_used(log()), logs_used(of("T2"), scenario="wash", train="T2")) == ([], [])


def test_the_same_rows_for_the_same_case_are_no_second_try():
    assert reuse(logs_used(of("T1")), logs_used(of("T1"))) == ([], ["E2"])


def test_a_wrong_use_takes_the_log_from_nobody():
    assert reuse(logs_used(of("T1")), logs_used(of("T2"), train="T2"), logs_used(of("T1"))) == (["E2"], ["E3"])


def test_an_attempt_that_notes_its_log_twice_repeats_nothing():
    found = LogReuse.among(Recorded("A1", at(end), logs_used(log(end=end))) for end in (5, 10))
    assert not found.borrowed and not found.repeated


def test_an_export_with_more_or_fewer_columns_is_the_same_recording():
    whole = log("csv", columns="a a b")
    assert same_recording(whole, log("xlsx", columns="a b")) and same_recording(log("xlsx", columns="a b"), whole)
    assert reuse(logs_used(whole), logs_used(log("xlsx", columns="a b"), train="T2")) == (["E2"], [])
    for other in (log("xlsx", columns="a b b"), log("xlsx", end=11, columns="a b"), log("xlsx", 1, columns="a b")):
        assert not same_recording(whole, other)
    assert not same_recording(whole, log("xlsx")) and not same_recording(log("xlsx"), whole)
    assert not same_recording(log("csv", columns="a", dated=False), log("xlsx", columns="a", dated=False))


def test_every_repeat_names_the_attempt_that_was_the_trial():
    uses = (logs_used(log(start=start, end=start + 10)) for start in (0, 10, 20))
    assert LogReuse.among(recorded(*uses)).repeated == {"E2": "E1", "E3": "E1"}


def test_the_same_rows_prove_no_second_line_unless_under_other_signals():
    twice = recorded(logs_used(of("T1")), logs_used(of("T1")))
    for other_line in ("E1", "E2"):
        found = LogReuse.among(twice, {other_line})
        assert (list(found.borrowed), found.repeated) == (["E2"], {})
        assert found.borrowed["E2"].en.startswith("log-1.csv holds a recording that was already judged for another")
    assert LogReuse.among(recorded(logs_used(of("T1")), logs_used(of("T1", "speed_2"))), {"E1"}) == LogReuse()
