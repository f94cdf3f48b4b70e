"""What people have decided beside the attempts."""

from results.made import at, recorded

from faoctl.results.decisions import Decisions, acceptances, renaming_deviation, subjects_seen, waivers_by_attempt
from faoctl.results.deviations import Approvals, Ruling
from faoctl.results.entries import AcceptanceEntry, Renaming, SubjectsSeen, WaiverEntry
from faoctl.text import Text


def test_a_new_record_has_decided_nothing():
    nothing = Decisions()
    assert not (nothing.waivers or nothing.accepted or nothing.logs.borrowed or nothing.logs.repeated)


def test_every_waiver_is_found_under_its_attempt():
    found = waivers_by_attempt(recorded(*(WaiverEntry(each, "a", "supervisor-1", "") for each in ("A1", "A2", "A1"))))
    assert {name: [each.id for each in every] for name, every in found.items()} == {"A1": ["E1", "E3"], "A2": ["E2"]}


def test_one_acceptance_is_one_deviation_for_all_its_attempts():
    entry = AcceptanceEntry({"A1": "", "A2": ""}, {"vehicle": "2", "psd": "3"}, "supervisor-1", "display only")
    [first], [second] = acceptances(recorded(entry), Approvals()).values()
    assert first == second
    assert first.deviation.text.en == "Earlier results stand without a retest on vehicle 2, psd 3"
    assert first.deviation.ruling == Ruling("E1", "supervisor-1", "display only", at(1))


def test_a_renaming_is_approved_by_the_supervisor_who_records_it():
    deviation = renaming_deviation(*recorded(Renaming(Text.of("Line 5"), Text.of("Line 6"), "supervisor-1", "new")))
    assert (deviation.state, deviation.ruling.by) == ("approved", "supervisor-1")
    assert deviation.text.en == "Results recorded for 'Line 5' count for 'Line 6'"


def test_a_subject_is_seen_once_for_each_set_of_attributes_that_it_has_had():
    entries = recorded(SubjectsSeen({"train": {"T1": {"cars": "6"}}}), SubjectsSeen({"train": {"T1": {"cars": "4"}}}))
    seen = [(each.kind, each.id, each.attributes) for each in subjects_seen(entries)]
    assert seen == [("train", "T1", {"cars": "6"}), ("train", "T1", {"cars": "4"})]
