"""Who may witness an attempt or a round, what the signature seals, and what still waits for one."""

from dataclasses import replace

import pytest
from results.made import NOK, NOT_RUN, OK, at, attempt, begins, ends, recorded, result

from faoctl.results.attempts import Attempt
from faoctl.results.entries import WitnessEntry
from faoctl.results.witnessing import Witnessed, WitnessSignature, witness_seal
from faoctl.text import EMPTY


def door(number, verdict=OK, *, ended=True, running=False, here=True):
    entries = [begins("cab"), result("a", verdict), *([ends(verdict="OK" if verdict is OK else "INCOMPLETE")] * ended)]
    summary = attempt(*entries, id=f"A{number}", subjects={"train": "T1", "door": str(number)})
    return Attempt.of(summary, running=running, on_this_site=here)


ONE, TWO = door(1), door(2, NOK)


def signature(*attempts, by="witness-1", disciplines=("vehicle",), now=(ONE, TWO)):
    entry = WitnessEntry({each.id: each.digest for each in attempts}, {}, "R1", list(disciplines), by, "seen", "seal")
    return WitnessSignature.of(*recorded(entry), {each.id: each.digest for each in now})


def shown(*signatures, attempts=(ONE, TWO), disciplines=("vehicle", "iscs"), notes=None):
    return Witnessed(attempts, "R1", {"tester-1", "甲甲、乙乙"}, disciplines, notes or {}, signatures)


def test_a_signature_says_who_signed_what_and_when():
    expected = WitnessSignature("E1", "witness-1", ["vehicle"], "seen", at(1), "R1", ["A1", "A2"], "seal", False)
    assert signature(ONE, TWO) == expected


@pytest.mark.parametrize("now", [(ONE,), (ONE, replace(TWO, digest="longer"))])
def test_it_is_superseded_when_an_attempt_is_no_longer_what_it_sealed(now):
    assert signature(ONE, TWO, now=now).superseded
    assert shown(signature(ONE, TWO, now=now)).unsigned == ["vehicle", "iscs"]


def test_a_round_has_the_subjects_that_its_attempts_share_and_their_worst_verdict():
    assert (shown().subjects, shown().verdicts) == ({"train": "T1"}, {"OK": 1, "NOK": 1})
    rounds = (ONE,), (ONE, door(3, ended=False)), (TWO, door(3, ended=False))
    assert [shown(attempts=each).verdict for each in rounds] == ["OK", "INCOMPLETE", "NOK"]


def test_the_seal_changes_with_every_attempt_and_note_but_not_with_a_signature():
    others = shown(attempts=[ONE]), shown(attempts=[ONE, replace(TWO, digest="x")]), shown(notes={"N1": "digest"})
    assert len({each.seal for each in (shown(), *others)}) == 4
    assert shown(signature(ONE), attempts=[TWO, ONE]).seal == shown().seal


def test_the_seal_never_changes_since_forms_print_it():
    assert witness_seal({"A1": "a"}, {"N1": "n"})[:16] == "1f5a87b1b662821a"


def test_a_nok_and_an_interrupted_attempt_can_be_witnessed():
    assert shown(attempts=[TWO, door(3, ended=False)]).objection("witness-1") == EMPTY


@pytest.mark.parametrize("name", ["tester-1", "ＴＥＳＴＥＲ-1", "乙乙", "witness-1, tester-1"])
def test_nobody_witnesses_what_they_ran_or_answered(name):
    assert "another person" in shown().objection(name).en
    assert not shown().waits_for(name)


@pytest.mark.parametrize(
    ("third", "why"), [(door(3, ended=False, running=True), "still running"), (door(3, here=False), "this site")]
)
def test_nothing_is_witnessed_that_is_running_or_of_another_site(third, why):
    assert why in shown(attempts=[ONE, third]).objection("witness-1").en
    assert not shown(attempts=[ONE, third]).waits_for("witness-1")


def test_each_discipline_waits_for_its_own_witness():
    half = shown(signature(ONE, TWO))
    assert half.unsigned == ["iscs"]
    assert [half.waits_for("witness-2", name) for name in ("", "iscs", "vehicle", "psd")] == [True, True, False, False]
    assert not shown(*half.signatures, signature(ONE, TWO, by="witness-2", disciplines=["iscs"])).waits_for("witness-3")


def test_it_no_longer_waits_for_one_who_has_signed_unless_they_ask_for_another_discipline():
    half = shown(signature(ONE, TWO))
    assert (half.waits_for("WITNESS-1"), half.waits_for("witness-1", "iscs")) == (False, True)
    assert (half.signed_by("witness-1", ["vehicle"]), half.signed_by("witness-1", ["iscs"])) == (
        half.signatures[0],
        None,
    )


def test_a_round_that_has_grown_waits_again():
    assert shown(signature(ONE)).waits_for("witness-1")
    assert shown(signature(ONE)).unsigned == ["vehicle", "iscs"]
    assert shown(signature(ONE), signature(TWO)).unsigned == ["iscs"]


def test_a_test_without_disciplines_waits_for_one_witness():
    assert shown(disciplines=()).waits_for("witness-2")
    assert not shown(signature(ONE, TWO, disciplines=()), disciplines=()).waits_for("witness-2")


def test_an_attempt_that_found_nothing_out_waits_for_nobody():
    assert not shown(attempts=[door(3, NOT_RUN)]).waits_for("witness-1")
