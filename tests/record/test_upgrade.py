"""format-1-library/ was recorded by the first release, on built-in scenarios. Never write it anew."""

import shutil
from pathlib import Path

import pytest
from alembic import command, config
from postgres import new_database
from rig import Person
from sqlalchemy import MetaData, Table, create_engine, insert, select
from support import ROOT, faoctl, faoctl_json, write

from faoctl.engine.stop import Stop
from faoctl.planning import load_checklist, load_flow, plan
from faoctl.record import open_record
from faoctl.record.exchange import export, merge
from faoctl.record.location import record_url
from faoctl.record.verify import verify
from faoctl.reports.words import case_remarks
from faoctl.results.entries import SignerRole
from faoctl.running.acceptance import Unproved, checklist_progress, sign, sign_offs
from faoctl.running.attempts import Order, run_attempt
from faoctl.running.baselines import accept
from faoctl.running.deviations import rule_on
from faoctl.spec.project import Project
from faoctl.spec.releases import release_archives, released_versions, retests, unpacked
from faoctl.spec.snapshot import scenario_digest

KEPT = Path(__file__).with_name("format-1-library")
SIGNED = "b0a333e5 01ae66e4 58b5b064 a492a511"
AS_RELEASED = {
    "6.3.5": ("OK", ()),
    "B.1.3 0X002": ("INCOMPLETE", ("supply", "faults", "switches")),
    "B.2.1 0X001": ("INCOMPLETE", ("sleep",)),
    "B.4.1 0X001": ("OK", ()),
    "B.4.1 0X002": ("OK", ()),
}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.delenv("FAOCTL_RECORD_URL", raising=False)
    folder = shutil.copytree(KEPT, tmp_path / "project")
    (folder / ".faoctl").mkdir()
    (folder / "record.db").rename(folder / ".faoctl" / "record.db")
    return folder


@pytest.fixture
def next_library(tmp_path):
    """In which 6.3.5 has one more check, and `retest.tsv` is empty."""
    for name in ("adapters", "checklists", "flows", "releases", "scenarios"):
        shutil.copytree(ROOT / name, tmp_path / "library" / name)
    with (tmp_path / "library" / "scenarios" / "operation" / "6.3.5.yaml").open("a", encoding="utf-8") as stream:
        stream.write("      - {id: beep, text: The key beeps, discipline: signalling}\n")
    return write(tmp_path / "library", {"releases/retest.tsv": "release\tscenario\ten\tzh\n"})


def edit(folder, old, new):
    text = (folder / "site.yaml").read_text(encoding="utf-8")
    assert old in text
    write(folder, {"site.yaml": text.replace(old, new)})


def cases(record):
    states = record.case_states()
    return {f"{c.scenario} {c.subjects.get('train', '')}".strip(): (c.verdict, c.sections_owed) for c in states}


def response_times(record):
    standing = checklist_progress(record, load_checklist(record.project, "response-times"))
    return standing.items["6.3.5"].state, [each.superseded for each in sign_offs(record, standing)]


@pytest.mark.parametrize("kept_as", ["database", "export", "backup"])
def test_what_had_passed_stands_with_its_signature(folder, kept_as):
    if kept_as != "database":
        shutil.rmtree(folder / ".faoctl")
        assert faoctl("merge" if kept_as == "export" else "restore", "export.faoctl", cwd=folder).returncode == 0
    with open_record(Project(folder)) as record:
        assert cases(record) == AS_RELEASED
        assert response_times(record) == ("passed", [False])
        assert verify(record, [SIGNED]).problems == []
    found = faoctl_json("deviation", cwd=folder)
    assert {(each["kind"], each["state"], each["inherited"]) for each in found} == {
        ("looser_limit", "pending", True),
        ("not_applicable", "pending", True),
        ("tester_na", "pending", True),
        ("accepted_upgrade", "approved", False),
    }


def test_a_record_on_postgresql_is_brought_up_to_date_too(folder, monkeypatch):
    monkeypatch.setenv("FAOCTL_RECORD_URL", new_database())
    old, new = (
        create_engine(f"sqlite:///{folder / '.faoctl' / 'record.db'}"),
        create_engine(record_url(Project(folder))),
    )
    with old.connect() as source, new.begin() as target:
        settings = config.Config(attributes={"connection": target})
        settings.set_main_option("script_location", str(ROOT / "src" / "faoctl" / "record" / "migrations"))
        command.upgrade(settings, "1")
        target.exec_driver_sql("DELETE FROM ledger")
        for name in ("ledger", "facts", "files", "attempts", "cases"):
            table = Table(name, MetaData(), autoload_with=source)
            target.execute(insert(table), [row._asdict() for row in source.execute(select(table))])
    old.dispose()
    new.dispose()
    with open_record(Project(folder)) as record:
        assert (cases(record), response_times(record)) == (AS_RELEASED, ("passed", [False]))
        assert (record.database.sqlite, verify(record, [SIGNED]).problems) == (False, [])


def test_a_new_signature_needs_old_deviations_approved_and_approving_supersedes_none(folder):
    write(folder, {"checklists/own.yaml": "{checklist: own, items: [{id: 1, scenarios: B.4.1}]}"})
    with open_record(Project(folder)) as record:
        own, times = (load_checklist(record.project, name) for name in ("own", "response-times"))
        assert checklist_progress(record, own).items["1"].state == "passed"
        with pytest.raises(Unproved, match="no supervisor has approved"):
            sign(record, own, "1", role=SignerRole.SUPERVISOR, by="supervisor-1")
        sign(record, times, "6.3.5", role=SignerRole.WITNESS, by="witness-1")
        every = [each for checklist in (own, times) for each in checklist_progress(record, checklist).deviations]
        rule_on(record, every, approved=True, by="supervisor-1", reason="seen")
        assert not sign(record, own, "1", role=SignerRole.SUPERVISOR, by="supervisor-1").superseded
        assert response_times(record) == ("passed", [False, False])


def test_a_new_result_inherits_no_approval(folder):
    with open_record(Project(folder)) as record:
        order, person = Order("6.3.5", {}, "tester-1", "P-2"), Person("value 1.5", "value 0.4")
        run_attempt(record.project, record, order, operator=person, display=None, stop=Stop())
        assert response_times(record) == ("in_progress", [True])


def test_an_entry_that_is_added_after_the_upgrade_is_not_inherited(folder):
    open_record(Project(folder)).close()
    edit(folder, "not_applicable:\n", "not_applicable:\n  - {checklist: response-times, item: 6.3.8, reason: later}\n")
    with open_record(Project(folder)) as record:
        items = checklist_progress(record, load_checklist(record.project, "response-times")).items
    assert (items["6.3.8"].held, items["6.3.9"].held) == (True, False)


@pytest.mark.parametrize(("old", "new"), [("kind: live", "kind: lab"), ("5号线", "6号线")])
def test_old_attempts_belong_to_the_site_that_first_opens_them(folder, old, new):
    open_record(Project(folder)).close()
    edit(folder, old, new)
    with open_record(Project(folder)) as record:
        assert (cases(record), len(record.not_counted()), response_times(record)) == ({}, 5, ("not_started", []))


def test_a_simulated_site_does_not_take_real_attempts_over(folder):
    edit(folder, "kind: live", "kind: simulated")
    with open_record(Project(folder)) as record:
        assert (cases(record), len(record.not_counted()), verify(record).problems) == ({}, 5, [])
    edit(folder, "kind: simulated", "kind: live")
    with open_record(Project(folder)) as record:
        assert (cases(record), verify(record).problems) == (AS_RELEASED, [])


def test_an_old_export_of_a_live_site_proves_nothing_in_a_lab(folder):
    shutil.rmtree(folder / ".faoctl")
    edit(folder, "kind: live", "kind: lab")
    with open_record(Project(folder)) as record:
        merge(record, folder / "export.faoctl", other_site=True)
        assert (cases(record), {case.site.kind for case in record.not_counted()}) == ({}, {"live"})


def test_two_laptops_that_upgraded_apart_merge_again(folder, tmp_path):
    other = shutil.copytree(folder, tmp_path / "other")
    with open_record(Project(other)) as second, open_record(Project(folder)) as first:
        export(second, tmp_path / "other.faoctl")
        merge(first, tmp_path / "other.faoctl")
        assert (cases(first), response_times(first), verify(first).problems) == (AS_RELEASED, ("passed", [False]), [])


def test_a_result_stands_when_the_library_changes_but_not_when_the_sites_limit_does(folder, next_library):
    with open_record(Project(folder, next_library)) as record:
        assert len(record.project.scenario("6.3.5").checks) == 3
        assert (cases(record), response_times(record)) == (AS_RELEASED, ("passed", [False]))
        flow = load_flow(record.project, "response-times")
        assert "6.3.5" not in {case.scenario for case in plan(record.project, flow, record.case_states()).cases}
    edit(folder, "picture_call_time: 2 s", "picture_call_time: 1.2 s")
    with open_record(Project(folder, next_library)) as record:
        assert response_times(record) == ("in_progress", [True])


def test_a_version_that_could_pass_a_faulty_line_is_due_with_its_reason(folder, next_library):
    with (next_library / "releases" / "retest.tsv").open("a", encoding="utf-8") as stream:
        stream.write("1\t6.3.5\tit missed a silent key\t未检查按键音\n")
    with open_record(Project(folder, next_library)) as record:
        accept(record, record.case_states(), by="supervisor-1", reason="no time")
        (case,) = record.case_states(scenario="6.3.5")
        assert (case.retest_due, response_times(record)) == (True, ("in_progress", [True]))
        assert "需复测：未检查按键音" in case_remarks(case).zh
        assert cases(record)["B.4.1 0X001"] == ("OK", ())


def test_every_released_scenario_is_still_recognised_and_none_is_listed_that_is_unchanged():
    library = Project(ROOT)
    for release, archive in release_archives(ROOT).items():
        released = Project(unpacked(archive), unpacked(archive))
        assert len(released.scenario_ids()) > 250
        assert set(released.scenario_ids()) <= set(library.scenario_ids()), release
    for release, scenario in retests(ROOT):
        assert release in release_archives(ROOT)
        assert not released_versions(library, scenario).get(scenario_digest(library.scenario(scenario)))
