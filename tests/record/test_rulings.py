"""What a pass rests on stays in sight of the supervisor, whichever laptop or name it came from."""

from record.laptop import Laptop, Performance, Script
from recorded import Desk

from faoctl.record.exchange import export, merge
from faoctl.record.punch import punch_items, waive
from faoctl.record.sites import rename_line
from faoctl.running.baselines import accept, set_baseline
from faoctl.running.deviations import rule_on


def edit_site(desk, old, new):
    path = desk.root / "site.yaml"
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


def overrule(desk):
    """The link shows a NOK, and then a person says OK."""
    desk.fleet.speed = 9
    desk.run("bypass")
    edit_site(desk, "rig.speed:", "#")
    return desk.run("bypass", "ok")


def decide(desk, deviations, approved=True):
    desk.ask(rule_on, deviations, approved=approved, by="supervisor-1", reason="Looked into")


def test_each_ok_over_a_links_nok_is_listed_after_a_merge(desk, tmp_path):
    other = Desk(tmp_path / "other", desk.fleet)
    attempts = [overrule(desk).id, overrule(other).id]
    other.ask(export, tmp_path / "other.faoctl")
    desk.ask(merge, tmp_path / "other.faoctl")
    assert [each.attempt for each in desk.state("bypass").deviations] == attempts
    decide(desk, desk.state("bypass").deviations)
    assert desk.state("bypass").proved


def test_an_approved_ok_over_a_links_nok_stays_listed_beside_a_waived_nok(desk):
    first = overrule(desk)
    decide(desk, first.state.deviations)
    desk.run("bypass", "nok too fast")
    desk.ask(waive, desk.ask(punch_items)[0].id, by="supervisor-1", reason="Accepted")
    state = desk.state("bypass")
    assert (state.proved, [each.attempt for each in state.deviations]) == (True, [first.id])


def test_an_acceptance_that_was_rejected_under_a_new_name_is_rejected_under_the_old_one(desk):
    desk.run("bypass")
    desk.ask(set_baseline, {"vehicle": "2.0"}, by="supervisor-1")
    desk.ask(accept, [desk.state("bypass")], by="supervisor-1", reason="The display only")
    edit_site(desk, "Line 5", "Line 6")
    desk.ask(rename_line, "Line 5", by="supervisor-1", reason="Renamed")
    decide(desk, desk.state("bypass").deviations, approved=False)
    edit_site(desk, "Line 6", "Line 5")
    assert desk.state("bypass").retest_due


def test_a_precondition_that_is_taken_back_just_before_a_kill_spoils_its_section(tmp_path, fleet):
    laptop = Laptop(tmp_path, fleet, 0)
    performance = Performance(Script(corrections=[("requires-1", "nok", "tester-1")], dies_after=14))
    with laptop.lasting as record:
        performance.run(record, fleet, ("loop", "0101"))
        assert record.case_states()[0].sections_passed == ()
    assert performance.verdicts == {"requires-1": "NOK", "slow": "OK", "lamp": "OK", "sign": "OK"}
