"""What one attempt has found, and how every view shows it."""

from dataclasses import replace

import pytest
from results.made import (
    BYPASS,
    INCONCLUSIVE,
    LINE,
    NA,
    NOK,
    NOT_RUN,
    OK,
    at,
    attempt,
    begins,
    ends,
    log,
    logs_used,
    precondition,
    result,
    warning,
)

from faoctl.results.attempts import Attempt, FoundNa, LogDate
from faoctl.results.checks import CaseVerdict
from faoctl.results.entries import EventEntry, EventKind, Settled, Unmasked
from faoctl.text import EMPTY, Text

CAB = begins("cab"), result("a", OK), result("b", OK)
SALOON = begins("saloon"), result("c", OK)


def findings(*entries):
    return attempt(*entries).findings


def sound(*entries):
    return [name for name in ("cab", "saloon") if findings(*entries).sound(name)]


def shown(*entries, running=False, **changes):
    return Attempt.of(attempt(*entries, **changes), running=running, on_this_site=True)


def test_the_last_entry_dates_and_seals_an_attempt():
    found = findings(*CAB)
    assert (found.started, found.last, found.length, found.head) == (at(0), at(3), 3, "digest of A1.3")
    assert (findings().length, findings().head) == (0, "")


def test_everyone_who_answered_confirmed_or_undid_is_named_once():
    confirmed = EventEntry(EventKind.CONFIRMED, EMPTY, "driver-1")
    entries = (
        confirmed,
        result("a", OK, "tester-2"),
        result("b", OK, "tester-2"),
        BYPASS,
        Settled("A1.5", "", "fitter-1"),
    )
    assert findings(begins("cab"), *entries, Unmasked()).people == ["driver-1", "tester-2", "fitter-1"]


def test_the_last_answer_to_a_check_counts():
    corrected = findings(result("a", NOK, "tester-1"), result("a", OK, "tester-1"))
    assert (corrected.verdicts, corrected.noks) == ({"cab": {"a": OK}}, {})
    [nok] = findings(result("a", OK, "tester-1"), result("a", NOK, "tester-2")).noks.values()
    assert (nok.by, nok.at, nok.about.finding.en) == ("tester-2", at(2), "too slow")


def test_a_check_rests_on_a_person_only_if_no_reading_supports_it():
    with_readings = replace(result("b", OK), by="tester-1")
    assert findings(result("a", OK, "tester-1"), with_readings, result("c", NOT_RUN)).on_word_of == {"a": "tester-1"}


def test_an_na_is_kept_with_its_reason_and_is_no_nok():
    found = findings(result("a", NA, "tester-1", reason="not fitted"))
    assert found.nas == [FoundNa("cab", "a", Text.of("Check a"), Text.of("not fitted"), "tester-1", at(1))]
    assert found.noks == {}


def test_an_na_of_format_1_goes_by_the_id_of_its_check():
    [answer] = findings(replace(result("a", NA, "tester-1"), about=None)).nas
    assert (answer.text, answer.reason) == (Text.of("a"), EMPTY)


def test_a_corrected_na_is_gone_and_the_others_stay():
    found = findings(result("a", NA, "tester-1"), result("b", NA, "tester-1"), result("a", OK, "tester-1"))
    assert [each.check for each in found.nas] == ["b"]


def test_an_na_to_a_precondition_is_kept_for_its_own_section():
    found = findings(begins("cab"), precondition("cab", NA), begins("saloon"), precondition("saloon", OK))
    assert found.nas == [FoundNa("cab", "empty", Text.of("It is empty"), EMPTY, "tester-1", at(2))]


def test_a_section_has_run_once_a_check_of_it_was_judged():
    assert findings(begins("cab"), result("a", INCONCLUSIVE)).ran("cab", 2)
    assert not findings(begins("cab"), result("a", NOT_RUN), result("b", NOT_RUN)).ran("cab", 2)


def test_a_section_without_checks_has_run_once_it_began():
    assert findings(begins("cab")).ran("cab", 0)
    assert not findings(begins("cab")).ran("saloon", 0)


def test_every_section_of_a_finished_run_is_sound_in_spite_of_a_warning():
    assert sound(*CAB, warning(), *SALOON, ends()) == ["cab", "saloon"]


def test_a_section_that_never_began_is_not_sound():
    assert sound(*CAB, ends()) == ["cab"]


@pytest.mark.parametrize("end", [[ends("stopped")], [ends("failed")], []])
def test_an_early_end_spoils_the_section_that_it_was_in_and_no_earlier_one(end):
    assert sound(*CAB, *SALOON, *end) == ["cab"]


def test_a_run_that_was_cut_short_spoils_only_the_section_with_the_trouble():
    assert sound(*CAB, warning(), *SALOON, ends("cut_short")) == ["saloon"]
    assert sound(*CAB, *SALOON, warning(), ends("cut_short")) == ["cab"]
    assert sound(*CAB, warning(), *SALOON, warning(), ends("cut_short")) == []


def test_an_unpaid_debt_spoils_the_section_that_made_it():
    assert sound(*CAB, BYPASS, *SALOON, ends()) == ["saloon"]
    assert sound(*CAB, *SALOON, BYPASS, ends()) == ["cab"]
    assert sound(*CAB, BYPASS, Settled("A1.4", "undone", ""), *SALOON, ends()) == ["cab", "saloon"]


def test_a_debt_from_before_any_section_is_still_owed():
    assert findings(BYPASS, Settled("another", "undone", "")).debts == {"A1.1": ""}


def test_a_precondition_that_is_denied_later_spoils_its_own_section():
    entries = begins("cab"), precondition("cab", OK), *CAB[1:], *SALOON, precondition("cab", NOK), warning()
    assert "cab" not in sound(*entries, ends("cut_short"))


@pytest.mark.parametrize(("verdict", "left"), [(NOK, []), (INCONCLUSIVE, []), (NA, ["cab"]), (OK, ["cab"])])
def test_it_does_so_without_a_warning_when_the_run_has_ended_already(verdict, left):
    entries = begins("cab"), precondition("cab", OK), *CAB[1:], *SALOON, warning(), precondition("cab", verdict)
    assert sound(*entries, ends("cut_short")) == left


def test_a_denied_precondition_makes_no_other_trouble_forgotten():
    assert sound(*CAB, warning(), *SALOON, precondition("saloon", NOK), ends("cut_short")) == []


def test_a_precondition_that_is_not_met_leaves_an_earlier_section_with_its_own_precondition_alone():
    entries = begins("cab"), precondition("cab", OK), *CAB[1:], begins("saloon"), precondition("saloon", NOK), warning()
    assert sound(*entries, ends("cut_short")) == ["cab"]


def test_in_format_1_a_precondition_without_a_warning_was_met():
    vouched = EventEntry(EventKind.REQUIREMENT, Text.of("It is empty"), "tester-1", "cab")
    confirmed = EventEntry(EventKind.CONFIRMED, EMPTY, "tester-1")
    assert sound(begins("cab"), vouched, *CAB[1:], *SALOON, confirmed, warning(), ends("cut_short")) == ["cab"]


def test_in_format_1_a_denied_precondition_spoils_every_section_that_a_person_vouched_for():
    vouched = EventEntry(EventKind.REQUIREMENT, Text.of("It is empty"), "tester-1")
    assert sound(begins("cab"), vouched, *CAB[1:], *SALOON, vouched, warning(), ends("cut_short")) == []
    assert sound(*CAB, begins("saloon"), vouched, warning(), ends("cut_short")) == ["cab"]


@pytest.mark.parametrize(
    "last",
    [
        EventEntry(EventKind.REQUIREMENT, EMPTY, ""),
        precondition("saloon", NOK, by=""),
        EventEntry(EventKind.CONFIRMED, EMPTY, "tester-1"),
    ],
)
def test_other_trouble_leaves_a_section_that_a_person_vouched_for_alone(last):
    entries = begins("cab"), precondition("cab", OK), *CAB[1:], begins("saloon"), last, warning()
    assert sound(*entries, ends("cut_short")) == ["cab"]


def test_the_same_entries_give_the_same_findings_in_every_process():
    """`verify` compares them with those that are stored, so they must not be in the order of a set."""
    names = list("abcdefgh")
    found = findings(*(entry for name in names for entry in (begins(name), precondition(name, OK), warning())))
    assert found.vouched == found.troubled == names


def test_a_simulated_attempt_belongs_to_a_simulated_site_whatever_the_site_called_itself():
    assert attempt().site == LINE
    assert attempt(simulated=True).site == replace(LINE, kind="simulated")
    assert attempt(simulated=True, site=None).site is None


def test_an_attempt_from_a_log_has_the_software_and_the_date_of_that_log():
    view = shown(logs_used(log(minute=-5, dated=False), baseline={"vehicle": "1"}), baseline={"vehicle": "2"})
    assert (view.baseline, view.logs) == ({"vehicle": "1"}, (LogDate("log-1.csv", at(-5), False),))
    view = shown(baseline={"vehicle": "2"})
    assert (view.baseline, view.logs) == ({"vehicle": "2"}, ())


def test_a_finished_attempt_shows_who_ran_what_and_how_it_ended():
    view = shown(*CAB, *SALOON, ends("finished", CaseVerdict.OK), campaign="night-1", cycle=2, host="laptop-1")
    assert (view.id, view.case_key, view.site, view.on_this_site) == ("A1", attempt().case_key, LINE, True)
    assert (view.tester, view.permit, view.campaign, view.cycle, view.host) == (
        "tester-1",
        "P-7",
        "night-1",
        2,
        "laptop-1",
    )
    assert (view.state, view.verdict, view.reason.en, view.needs_person) == ("finished", "OK", "it finished", False)
    assert (view.started, view.last_time, view.duration, view.digest) == (at(0), at(6), 60, "digest of A1.6")
    assert view.counts == {OK: 3}


@pytest.mark.parametrize(("running", "state"), [(True, "running"), (False, "interrupted")])
def test_an_attempt_without_an_end_is_incomplete_though_every_check_is_ok(running, state):
    view = shown(*CAB, *SALOON, running=running)
    assert (view.state, view.verdict, view.duration, view.reason) == (state, "INCOMPLETE", None, EMPTY)
    assert not view.needs_person


def test_only_its_end_ends_an_attempt():
    assert shown(*CAB, Unmasked()).state == "interrupted"


def test_a_nok_shows_before_the_attempt_has_ended():
    assert shown(begins("cab"), result("a", NOK)).verdict == "NOK"


def test_passing_some_sections_is_incomplete_while_others_are_owed():
    view = shown(*CAB, ends("finished", CaseVerdict.OK, sections_left=True), sections=["cab"])
    assert (view.verdict, view.sections_verdict) == ("INCOMPLETE", "OK")


def test_an_attempt_says_when_it_ended_for_want_of_a_person():
    assert shown(ends("cut_short", needs_person=True)).needs_person


def test_the_checks_of_the_chosen_sections_that_have_no_result_count_as_not_run():
    assert shown(result("a", OK), result("b", NOT_RUN)).counts == {OK: 1, NOT_RUN: 2}
    assert shown(result("a", OK), sections=["cab"]).counts == {OK: 1, NOT_RUN: 1}
