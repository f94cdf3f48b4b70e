"""What makes passing easier is listed, printed and approved before its item passes."""

import pytest
from recorded import FILES
from rig import Person
from support import ROOT, faoctl, faoctl_json, write

from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.planning import load_checklist
from faoctl.record import Record
from faoctl.record.punch import punch_items
from faoctl.record.versions import ScenarioVersions
from faoctl.reports.indicators import indicators
from faoctl.reports.overview import overview
from faoctl.results.entries import SignerRole
from faoctl.running.acceptance import Unproved, checklist_progress, sign, sign_offs
from faoctl.running.attempts import Order, run_attempt
from faoctl.running.baselines import accept, plan_upgrade, set_baseline
from faoctl.running.deviations import rule_on
from faoctl.spec.project import Project

PASS = ("ok", "ok", "ok", "ok")
BY = ("--by", "supervisor-1", "--reason", "letter 7")


def progress(record, checklist="own"):
    return checklist_progress(record, load_checklist(record.project, checklist))


def listed(desk):
    return [(each.kind, each.state) for each in desk.ask(overview).deviations]


def rule(desk, approved=True, by="supervisor-1"):
    desk.ask(rule_on, desk.ask(overview).deviations, approved=approved, by=by, reason="letter 7")


def signed(record, item, checklist="own", role=SignerRole.SUPERVISOR, by="supervisor-1"):
    return sign(record, load_checklist(record.project, checklist), item, role=role, by=by)


def waits_until_approved(desk, kind, item, checklist="own"):
    assert listed(desk) == [(kind, "pending")]
    before = desk.ask(progress, checklist).items[item]
    assert (before.state, before.label.en) == ("in_progress", "waits for a supervisor")
    with pytest.raises(Unproved, match="no supervisor has approved"):
        desk.ask(signed, item, checklist)
    rule(desk)
    assert desk.ask(progress, checklist).items[item].state == "passed"
    assert not desk.ask(signed, item, checklist).superseded


def time_the_picture(desk, seconds, *more):
    with desk.record() as record:
        person = Person(f"value {seconds}", *more, "value 0.5")
        return run_attempt(
            record.project, record, Order("6.3.5", {}, "tester-1"), operator=person, display=None, stop=Stop()
        )


@pytest.mark.parametrize("answers", [("na not fitted", "ok", "ok", "ok"), ("ok", "ok", "na nobody looked", "ok")])
def test_a_testers_na(desk, answers):
    assert desk.run("walk", *answers).verdict == "OK"
    with pytest.raises(InputError, match="own answer"):
        rule(desk, by=desk.ask(overview).deviations[0].by.upper())
    waits_until_approved(desk, "tester_na", "2")
    rule(desk, approved=False)
    assert (desk.state("walk").retest_due, len(desk.state("walk").sections_owed)) == (True, 1)
    desk.run("walk", *PASS)
    assert (listed(desk), desk.state("walk").proved) == ([], True)


def test_a_persons_ok_over_a_links_nok(desk):
    desk.site(trains="0101")
    desk.fleet.speed = 5
    desk.run("bypass")
    text = (desk.root / "site.yaml").read_text(encoding="utf-8")
    write(desk.root, {"site.yaml": text.replace("{link: tcms, get: /status, pick: /speed}", "manual")})
    for _ in range(2):
        assert desk.run("bypass", "ok").state.verdict == "OK"
        assert [item.state for item in desk.ask(punch_items)] == ["open"]
    waits_until_approved(desk, "overruled_link", "1")
    assert [item.state for item in desk.ask(punch_items)] == ["closed"]


@pytest.mark.parametrize(
    "files",
    [
        {"site.yaml": "{name: Line 5, kind: lab, params: {picture_call_time: 5 s}}"},
        {"adapters/more.yaml": "{adapter: more, params: {picture_call_time: {default: 5000 ms}}}"},
    ],
)
def test_a_looser_limit(desk, files):
    write(desk.root, files)
    assert time_the_picture(desk, 4).verdict == "OK"
    assert [each.indicator.id for each in desk.ask(indicators).rows if each.state == "OK"] == ["keyboard"]
    waits_until_approved(desk, "looser_limit", "6.3.5", "response-times")
    assert [each.indicator.id for each in desk.ask(indicators).rows if each.state == "OK"] == [
        "picture_call",
        "keyboard",
    ]
    for form in ("summary", "procedure", "trace", "daily", "indicators"):
        printed = faoctl("report", "--form", form, "--format", "md", "--out", "-", cwd=desk.root).stdout
        assert "in place of 1 s (DBJ33-FAO 6.3.5)" in printed, form
    write(desk.root, {name: text.replace("5 s", "6 s").replace("5000", "6000") for name, text in files.items()})
    assert listed(desk) == [("looser_limit", "pending")]


def test_a_result_under_a_looser_limit_cannot_be_carried_back_under_the_standards(desk):
    desk.site(more="params: {picture_call_time: 5 s}")
    time_the_picture(desk, 4)
    desk.site()
    desk.ask(accept, desk.ask(Record.case_states), by="supervisor-1", reason="it passed")
    assert desk.ask(Record.case_states)[0].retest_due


@pytest.mark.parametrize(
    ("scenario", "params", "looser"),
    [
        ("6.3.5", "picture_call_time: 500 ms", []),
        ("6.3.5", "picture_call_time: 1000 ms", []),
        ("6.3.5", "picture_call_time: 0.5 s, keyboard_time: 2 s, run_time: 1 h", ["keyboard_time"]),
        ("B.4.1", "run_time: 1 h", ["run_time"]),
        ("B.8.1", "wash_speed: [2.8 km/h, 3.2 km/h]", []),
        ("B.8.1", "wash_speed: [2.8 km/h, 4 km/h]", ["wash_speed"]),
        ("B.11.1", "cleaning_main_lights: false", ["cleaning_main_lights"]),
        ("B.43.1", "ats_servers: [1, 2]", ["ats_servers"]),
        ("D.51.1", "roll_back_distance: -9 m", ["roll_back_distance"]),
        ("C.9.1", "front_cab: TC2, rear_cab: TC1", []),
        ("D.6.1", "wlan_switch_time: 6 min", ["wlan_switch_time"]),
    ],
)
def test_only_what_makes_passing_easier_is_a_deviation(tmp_path, scenario, params, looser):
    project = Project(write(tmp_path, {"site.yaml": f"{{name: Line 5, kind: lab, params: {{{params}}}}}"}))
    found = ScenarioVersions(project).deviations([scenario])[scenario]
    assert len(found) == len(looser)
    assert all(name in each.text.en for name, each in zip(looser, found, strict=True))


def test_a_replaced_scenario(desk):
    built_in = (ROOT / "scenarios" / "operation" / "6.3.5.yaml").read_text(encoding="utf-8")
    write(desk.root, {"scenarios/own.yaml": built_in})
    time_the_picture(desk, 0.5)
    assert listed(desk) == []
    write(desk.root, {"scenarios/own.yaml": built_in.replace("$picture_call_time", "5 s")})
    time_the_picture(desk, 4)
    waits_until_approved(desk, "replaced_scenario", "6.3.5", "response-times")


def test_a_replaced_fragment(tmp_path):
    (fragment,) = (ROOT / "scenarios").rglob("sleep-sequence.yaml")
    text = fragment.read_text(encoding="utf-8").replace("$sleep_time", "9 h")
    project = Project(write(tmp_path, {"site.yaml": "{name: Line 5, kind: lab}", "scenarios/own.yaml": text}))
    found = ScenarioVersions(project).deviations(["B.2.1", "6.3.5"])
    assert ([each.kind for each in found["B.2.1"]], found["6.3.5"]) == (["replaced_scenario"], ())


def test_a_replaced_checklist(desk):
    write(desk.root, {"checklists/less.yaml": "{checklist: response-times, items: [{id: 6.3.5, scenarios: 6.3.5}]}"})
    time_the_picture(desk, 0.5)
    assert (listed(desk), desk.ask(progress, "response-times").verdict) == (
        [("replaced_checklist", "pending")],
        "INCOMPLETE",
    )
    rule(desk)
    assert desk.ask(progress, "response-times").verdict == "OK"


def test_a_removed_subject(desk):
    desk.run("bypass")
    desk.site(trains="0101")
    waits_until_approved(desk, "removed_subject", "1")
    desk.site()
    assert (listed(desk), desk.ask(progress).items["1"].state) == ([], "in_progress")


def test_a_signature_does_not_cover_a_deviation_that_came_after_it(desk):
    desk.site(trains="0101")
    desk.run("bypass")
    desk.ask(signed, "1")
    desk.site()
    desk.run("walk", *PASS)
    desk.site(trains="0101")
    rule(desk)
    assert desk.ask(progress).items["1"].state == "passed"
    assert [each.superseded for each in desk.ask(sign_offs, desk.ask(progress))] == [True]


def test_a_not_applicable_entry_is_approved_before_any_test_and_in_bulk(desk):
    entries = "[{checklist: own, item: 1, reason: 二期}, {checklist: own, item: 3, reason: none}]"
    desk.site(more=f"not_applicable: {entries}")
    assert "二期" in faoctl("status", cwd=desk.root).stdout
    assert faoctl("deviation", "approve", *BY, cwd=desk.root).returncode == 2
    assert faoctl_json("deviation", "approve", "--kind", "测试员判为不适用", *BY, cwd=desk.root) == []
    first = faoctl_json("deviation", cwd=desk.root)[0]["id"]
    assert [each["id"] for each in faoctl_json("deviation", "approve", first.lower(), *BY, cwd=desk.root)] == [first]
    desk.run("walk", *PASS)
    assert desk.ask(progress).verdict == "INCOMPLETE"
    (rest,) = faoctl_json("deviation", "approve", "--all", *BY, cwd=desk.root)
    assert (rest["ruling"]["by"], desk.ask(progress).verdict) == ("supervisor-1", "OK")
    faoctl_json("deviation", "reject", first, *BY, cwd=desk.root)
    assert faoctl_json("deviation", "approve", "--all", *BY, cwd=desk.root) == []
    assert desk.ask(progress).verdict == "INCOMPLETE"


def test_accepting_an_upgrade_accepts_nothing_else(desk):
    desk.site(more="baseline: {vehicle: V1}")
    desk.run("bypass")
    desk.run("walk", "na no lamp", "ok", "ok", "ok")
    desk.site(more="baseline: {vehicle: V2}\nparams: {rig_speed: 2 km/h}")
    said = faoctl("baseline", "accept", "--all", *BY, cwd=desk.root).stdout
    assert ("Cases accepted: 1." in said, "does not accept that" in said) == (True, True)
    assert (desk.state("bypass").upgraded, desk.state("bypass").scenario_changed) == ((), True)
    assert listed(desk) == [("tester_na", "pending"), ("accepted_upgrade", "approved")]
    assert "letter 7" in faoctl("report", "--form", "procedure", "--format", "md", "--out", "-", cwd=desk.root).stdout


@pytest.mark.parametrize(
    ("old", "new", "stands"),
    [
        ("$rig_speed", "2 km/h", True),
        ("$rig_speed", "0.5 km/h", False),
        ("at_most: $rig_speed", "at_most: $rig_speed, for: 1 s", False),
        ("- {id: still,", "- {id: new, text: It is new}\n              - {id: still,", False),
    ],
)
def test_a_changed_scenario_is_accepted_only_where_the_results_prove_it(desk, old, new, stands):
    desk.fleet.speed = 1
    desk.run("bypass")
    write(desk.root, {"scenarios/bypass.yaml": FILES["scenarios/bypass.yaml"].replace(old, new)})
    desk.ask(accept, [desk.state("bypass")], by="supervisor-1", reason="near enough")
    assert (desk.state("bypass").proved, listed(desk)) == (stands, [("accepted_change", "approved")] * stands)


@pytest.mark.parametrize("typed", ["通信", "通信专业", "Telecom", "ｔｅｌｅｃｏｍ"])
def test_a_version_is_set_under_the_name_that_the_pages_show(desk, typed):
    desk.run("bypass")
    desk.run("walk", *PASS)
    upgrade = desk.ask(plan_upgrade, {typed: "8", "Platform doors": "2"})
    assert (upgrade.versions, upgrade.unknown) == ({"telecom": "8", "psd": "2"}, [])
    assert [case.scenario for case in upgrade.due] == ["walk"]


def test_setting_a_version_says_what_it_makes_due_and_can_be_taken_back(desk):
    desk.run("walk", *PASS)
    desk.ask(signed, "2")
    said = faoctl("baseline", "set", "vehicel=2", "--by", "supervisor-1", "--dry-run", cwd=desk.root).stdout
    assert ("concerns every case" in said, "due for retest: 1." in said, desk.ask(Record.baseline)) == (True, True, {})
    desk.ask(set_baseline, {"vehicel": "2"}, by="supervisor-1")
    assert desk.state("walk").retest_due
    assert faoctl_json("baseline", "undo", *BY, cwd=desk.root) == {"baseline": {}, "due": [], "set": []}
    assert [each.superseded for each in desk.ask(sign_offs, desk.ask(progress))] == [False]
    assert faoctl("baseline", "undo", *BY, cwd=desk.root).returncode == 2


def test_deleting_a_version_from_the_site_file_does_not_take_an_upgrade_back(desk):
    desk.site(more="baseline: {vehicle: V1}")
    desk.run("bypass")
    desk.site(more="baseline: {vehicle: V2}")
    desk.run("bypass", train="0102")
    desk.site()
    assert [case.retest_due for case in desk.ask(Record.case_states)] == [True, False]
