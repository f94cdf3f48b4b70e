"""Who may sign an item and when, and what a signature seals."""

from dataclasses import replace

import pytest
from results.made import FILE, LOOSER, Case, approved, at, held, inherited, item, passed, recorded, scope, site

from faoctl.results.entries import AcceptanceEntry, DocumentEntry, RulingEntry, SignerRole, SignOffEntry, WaiverEntry
from faoctl.results.signing import ROLE_NAMES, SignOff, covered, objection_to_signer, obstacles, obstacles_to_signing
from faoctl.text import EMPTY

TESTER, WITNESS, SUPERVISOR = SignerRole.TESTER, SignerRole.WITNESS, SignerRole.SUPERVISOR
ATTEMPTS = {"A1": "digest of A1"}


def once(*cases, **more):
    """An item that owes one run."""
    return item(*cases, owed=scope(), **more)


def signed(role, by="somebody", seal_now="seal"):
    return SignOff.of(*recorded(SignOffEntry("depot", "1", role, by, "a note", ATTEMPTS, "seal")), seal_now)


def english(texts):
    return [each.en for each in texts]


def sealed(*entries, deviations=()):
    return sorted(covered("depot", once(passed(), deviations=deviations), ATTEMPTS, recorded(*entries)))


def test_a_signature_says_who_signed_what_and_when():
    assert signed(WITNESS) == SignOff("E1", "depot", "1", WITNESS, "somebody", "a note", at(1), "seal", False, False)
    assert ROLE_NAMES[WITNESS].en == "Witness"
    assert len({ROLE_NAMES[role] for role in SignerRole}) == 3


@pytest.mark.parametrize("seal_now", ["another seal", None])
def test_it_is_superseded_when_the_records_have_changed_or_the_item_is_no_longer_proved(seal_now):
    assert signed(TESTER, seal_now=seal_now).superseded


def test_a_passed_item_can_be_signed():
    assert obstacles_to_signing(once(passed()), []) == []


def test_whatever_keeps_an_item_from_passing_keeps_it_from_being_signed():
    for progress in (once(), once(held())):
        assert obstacles_to_signing(progress, []) == list(progress.blockers) != []


def test_an_item_that_does_not_apply_cannot_be_signed():
    excused = item(owed=scope(on=site({"checklist": "depot", "item": "1", "reason": "no depot"})))
    assert english(obstacles(excused)) == ["not applicable"]


def test_a_passed_item_cannot_be_signed_while_any_of_its_cases_runs_or_owes_an_undo():
    running, owing = Case(train="T2").add().state(running=True), Case(train="T3").passes().state(debts=1)
    progress = once(passed(), running, owing)
    assert progress.state == "passed"
    assert english(obstacles(progress)) == [
        "still running: doors (train T2)",
        "an undo is still owed: doors (train T3)",
    ]


def test_an_inherited_deviation_leaves_signatures_in_force_and_must_be_approved_before_a_new_one():
    progress = once(passed(), deviations=[inherited(LOOSER)])
    assert obstacles(progress) == []
    for in_force in ([], [signed(TESTER), signed(WITNESS)]):
        assert "D-LOOSER" in obstacles_to_signing(progress, in_force)[0].en
    assert obstacles_to_signing(once(passed(), deviations=[approved(inherited(LOOSER))]), []) == []


def test_a_supervisors_signature_in_force_stands_for_that_approval():
    progress = once(passed(), deviations=[inherited(LOOSER)])
    assert obstacles_to_signing(progress, [signed(TESTER), signed(SUPERVISOR)]) == []


@pytest.mark.parametrize("name", ["tester-1", "Tester-2", "ｔｅｓｔｅｒ-3"])
def test_a_witness_is_nobody_who_ran_or_answered_any_attempt(name):
    progress = once(Case().passes(by="tester-2").passes(tester="tester-3").state())
    assert f"{name} ran or answered" in objection_to_signer(progress, [], WITNESS, name).en
    assert objection_to_signer(progress, [], WITNESS, "witness-1") == EMPTY


@pytest.mark.parametrize(("first", "then"), [(WITNESS, SUPERVISOR), (SUPERVISOR, WITNESS), (TESTER, WITNESS)])
def test_a_witness_signs_in_no_other_role(first, then):
    assert objection_to_signer(once(passed()), [signed(first, "Somebody")], then, "somebody")
    assert objection_to_signer(once(passed()), [signed(first, "another")], then, "somebody") == EMPTY


def test_the_tester_may_sign_as_supervisor_too():
    assert objection_to_signer(once(passed()), [signed(TESTER, "tester-1")], SUPERVISOR, "tester-1") == EMPTY


def test_a_signature_seals_the_attempts_and_their_waivers():
    waivers = recorded(*(WaiverEntry(attempt, "a", "supervisor-1", "") for attempt in ("A1", "another")))
    assert covered("depot", once(passed()), ATTEMPTS, waivers) == {"A1": "digest of A1", "E1": "digest of E1"}


def test_it_seals_the_acceptances_of_any_of_its_attempts():
    entries = (AcceptanceEntry(dict.fromkeys(names, ""), {}, "supervisor-1", "") for names in (["A1", "B1"], ["B1"]))
    assert sealed(*entries) == ["A1", "E1"]


def test_it_seals_the_documents_of_its_own_item():
    places = ("depot", "1"), ("depot", "2"), ("mainline", "1")
    assert sealed(*(DocumentEntry(*each, "certificate", "reviewer-1", "", (FILE,)) for each in places)) == ["A1", "E1"]


def test_it_seals_the_approvals_that_it_rests_on_but_not_those_of_inherited_deviations():
    rulings = [RulingEntry([LOOSER.id], True, "supervisor-1", "")] * 2
    assert sealed(*rulings, deviations=[approved(LOOSER), replace(LOOSER, id="D-PENDING")]) == ["A1", "E1"]
    assert sealed(*rulings, deviations=[approved(inherited(LOOSER))]) == ["A1"]


@pytest.mark.parametrize("between", ["、", "，", ", ", "/", "；", " & ", " and ", " ", "\u3000"])
def test_a_witness_is_none_of_several_testers_who_were_typed_as_one(between):
    progress = once(Case().passes(tester=f"测试员甲{between}测试员乙").state())
    for name in ("测试员甲", "测试员乙"):
        assert "ran or answered" in objection_to_signer(progress, [], WITNESS, name).en
    assert objection_to_signer(progress, [], WITNESS, "测试员") == EMPTY
    assert objection_to_signer(once(passed()), [signed(TESTER, "测试员乙")], WITNESS, f"测试员甲{between}测试员乙")


@pytest.mark.parametrize(
    ("tester", "witness"), [("Tester One", "Witness One"), ("测 甲", "测 乙"), ("甲/车辆部", "乙/车辆部")]
)
def test_people_who_share_a_part_of_their_names_are_not_the_same(tester, witness):
    assert objection_to_signer(once(Case().passes(tester=tester).state()), [], WITNESS, witness) == EMPTY
