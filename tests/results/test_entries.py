"""The stored format: what is read, what is refused, and what a field means that an older record lacks."""

import json
from dataclasses import replace
from datetime import date
from fractions import Fraction

import pytest
from results.made import FILE, NOK, OK, SPEED, heading, result

from faoctl import codec
from faoctl.results.checks import CheckResult, Sample
from faoctl.results.entries import (
    ALONE,
    IN_ATTEMPT,
    KINDS,
    TYPES,
    DailyLogEntry,
    EventKind,
    Heading,
    ResultEntry,
    SignerRole,
    StoredFile,
)
from faoctl.spec.target import Target
from faoctl.text import Text

WORDS, FILES = {"en": "Doors", "zh": "车门"}, [["safety.pdf", "f1", 3]]
TARGET = {"name": "vehicle.speed", "subjects": {"train": "T1"}, "args": {}}
HEADING = {
    **{"scenario": "doors", "title": WORDS, "subjects": {}, "kinds": {}, "version": "v1", "sizes": {"main": 1}},
    **{"sections": ["main"], "tester": "t", "permit": "", "simulated": False, "baseline": {}},
    **{"unrelated": [], "resources": []},
}
RESULT = {
    **{"section": "main", "check": "a", "verdict": "OK", "source": "tcms", "by": "", "observed": 2, "unit": "km/h"},
    **{"delay": [1.0, 2.0], "reason": None, "corrects": False},
    **{"points": [TARGET], "samples": [[0, 1.0, 2.0, 2, None, ""]]},
}
# The least that a fact of each kind has ever held. Records hold these, so they must always be read.
OF_AN_ATTEMPT = {
    "begin": {"heading": HEADING, "files": FILES},
    "event": {"kind": "step", "text": WORDS, "by": ""},
    "result": RESULT,
    "debt": {"undo": TARGET, "cause": TARGET, "text": WORDS},
    "settled": {"debt": "A1.2", "how": "undone", "by": ""},
    "evidence": {"files": FILES},
    "unmasked": {},
    "logs": {"scenario": "doors", "subjects": {}, "logs": [], "baseline": {}},
    "end": {"verdict": "OK", "ending": "finished", "reason": WORDS, "duration": 1.5},
}
STANDING_ALONE = {
    "recovered": {"debt": "A1.2", "how": "undone", "by": "t", "reason": ""},
    "note": {"attempt": "A1", "check": "", "by": "t", "text": "wet rails"},
    "document": {"checklist": "depot", "item": "1", "kind": "certificate", "reviewer": "r", "note": "", "files": FILES},
    "punch": {"item": "P-1", "changes": {"grade": "A"}, "by": "s"},
    "defect": {"text": "Loose handrail", "grade": "C", "discipline": "vehicle", "by": "t"},
    "follow_up": {"item": "P-1", "action": "fixed", "by": "t", "text": "", "after": ["A1"]},
    "waiver": {"attempt": "A1", "check": "a", "by": "s", "reason": "r"},
    "baseline": {"versions": {"vehicle": "2"}, "by": "s"},
    "taken_back": {"entry": "E1", "by": "s", "reason": "r"},
    "acceptance": {"attempts": {"A1": ""}, "baseline": {}, "by": "s", "reason": "r"},
    "ruling": {"deviations": ["D-1"], "approved": True, "by": "s", "reason": "r"},
    "inherited": {"deviations": ["D-1"]},
    "subjects": {"subjects": {"train": {"T1": {}}}},
    "renaming": {"former": WORDS, "line": WORDS, "by": "s", "reason": "r"},
    "claim": {"site": {"line": WORDS, "kind": "lab"}, "chains": ["A1"]},
    "sign_off": {"checklist": "c", "item": "1", "role": "tester", "by": "t", "note": "", "covers": {}, "digest": "d"},
    "witness": {
        **{"attempts": {"A1": "d"}, "notes": {}, "round": "", "disciplines": ["vehicle"]},
        **{"by": "w", "note": "", "digest": "d"},
    },
    "daily_log": {"days": {"2026-03-01": {"km": "25/2"}}, "by": "t", "files": FILES},
}
STORED = OF_AN_ATTEMPT | STANDING_ALONE


def read(name, **changes):
    return codec.loads(TYPES[name], json.dumps(STORED[name] | changes))


def within(part, whole):
    if isinstance(part, dict):
        return all(key in whole and within(value, whole[key]) for key, value in part.items())
    return part == whole


@pytest.mark.parametrize("kind", STORED)
def test_a_stored_fact_is_read_and_written_again_without_loss(kind):
    entry = read(kind)
    assert KINDS[type(entry)] == kind
    assert kind in (IN_ATTEMPT if kind in OF_AN_ATTEMPT else ALONE)
    assert within(STORED[kind], json.loads(codec.dumps(entry)))


def test_the_stored_words_for_events_and_signers_never_change():
    assert set(EventKind) >= {"section", "step", "command", "confirmed", "requirement", "undone", "warning"}
    assert set(SignerRole) == {"tester", "witness", "supervisor"}


def test_a_heading_of_format_1_is_of_no_site_campaign_or_host():
    old = codec.loads(Heading, json.dumps(HEADING))
    assert (old.site, old.campaign, old.cycle, old.host, old.unmasked) == (None, "", 0, "", False)
    assert old.format_1
    assert not heading(held_noks={}).format_1


def test_what_an_older_fact_does_not_say_claims_nothing():
    assert (read("end").sections_left, read("end").needs_person) == (False, False)
    assert (read("baseline").site, read("baseline").simulated, read("baseline").since) == (None, False, None)
    assert (read("event").check, read("event").verdict) == ("", None)
    assert read("ruling").overrides == []


@pytest.mark.parametrize("changes", [{"kinds": {"door": "door"}}, {"kinds": {}}, {"sections": ["cab", "roof"]}])
def test_a_heading_that_contradicts_itself_is_refused(changes):
    with pytest.raises(ValueError, match="contradicts"):
        heading(**changes)


def test_a_nok_without_its_finding_is_refused():
    with pytest.raises(ValueError, match="lacks its finding"):
        replace(result("a", NOK), about=None)


@pytest.mark.parametrize("point", [-1, 1])
def test_a_sample_of_no_point_is_refused(point):
    with pytest.raises(ValueError, match="names no point"):
        read("result", samples=[*RESULT["samples"], [point, 1.0, 2.0, 2, None, ""]])


def test_a_time_needs_its_offset_from_utc():
    assert read("baseline", since="2026-03-01T08:00:00+08:00").since.isoformat() == "2026-03-01T08:00:00+08:00"
    with pytest.raises(ValueError, match="offset"):
        read("baseline", since="2026-03-01T08:00:00")


def test_a_daily_figure_is_kept_exactly():
    assert read("daily_log") == DailyLogEntry({date(2026, 3, 1): {"km": Fraction(25, 2)}}, "t", (FILE,))


@pytest.mark.parametrize("figure", ["", "-1", "1/0", "1.5", "1e9999", "1/2/3"])
def test_a_daily_figure_is_a_plain_fraction(figure):
    with pytest.raises(ValueError, match="not a figure"):
        read("daily_log", days={"2026-03-01": {"km": figure}})


@pytest.mark.parametrize(
    ("name", "kept"),
    [
        ("../../etc/照片.jpg", "照片.jpg"),
        ("C:\\logs\\a.csv", "a.csv"),
        ("a<b>:c?.csv", "a_b__c_.csv"),
        ("a\x00\ud800.csv", "a__.csv"),
        (" .a.csv. ", "a.csv"),
        ("..", "file"),
        ("?.csv?", "_.csv_"),
        ("x" * 200 + ".csv", "x" * 116 + ".csv"),
    ],
)
def test_a_file_name_cannot_leave_its_folder_or_be_illegal_on_windows(name, kept):
    assert StoredFile.named(name, "f1", 3) == StoredFile(kept, "f1", 3)


def test_the_name_of_a_merged_file_is_cleaned_when_it_is_read():
    assert read("evidence", files=[["../safety.pdf", "f1", 3]]).files == (FILE,)


def test_a_result_comes_back_as_it_was_stored_with_each_point_named_once():
    door = Target("vehicle.door_open")
    samples = Sample(SPEED, 0, 1, 5), Sample(door, 1, 2, None, Text.of("no reply"), "line 3"), Sample(SPEED, 2, 3, 2)
    found = CheckResult("a", OK, "tcms", "tester-1", 2, "km/h", (2, 3), Text.of("why"), samples, corrects=True)
    stored = ResultEntry.of("cab", found)
    assert stored.result == found
    assert (stored.section, stored.points) == ("cab", [SPEED, door])


def test_an_empty_reason_or_error_is_stored_as_null():
    found = CheckResult("a", OK, samples=(Sample(SPEED, 0, 1, 5),))
    stored = ResultEntry.of("cab", found)
    assert (stored.reason, stored.samples) == (None, [(0, 0, 1, 5, None, "")])
    assert (stored.source, stored.by, stored.unit, stored.corrects) == ("", "", "", False)
    assert stored.result == found
