"""A result belongs to one line and one kind of site."""

import pytest
from support import faoctl, faoctl_json, write

from faoctl.errors import InputError
from faoctl.planning import load_checklist
from faoctl.record import Blocked, Record
from faoctl.record.attachments import documents
from faoctl.record.exchange import export, merge
from faoctl.record.punch import punch_items
from faoctl.record.sites import rename_line, renamings
from faoctl.record.verify import verify
from faoctl.results.entries import SignerRole
from faoctl.running.acceptance import checklist_progress, close_by_document, sign, sign_offs
from faoctl.running.baselines import set_baseline
from faoctl.running.deviations import rule_on

PASS = ("ok", "ok", "ok", "ok")


def name(desk, line):
    text = (desk.root / "site.yaml").read_text(encoding="utf-8")
    write(desk.root, {"site.yaml": f"name: {line}\n{text.partition(chr(10))[2]}"})


def standing(record):
    progress = checklist_progress(record, load_checklist(record.project, "own"))
    signed = [each.superseded for each in sign_offs(record, progress)]
    return [item.state for item in progress.items.values()][1:], signed


def commission(record):
    own = load_checklist(record.project, "own")
    close_by_document(record, own, "3", kind="certificate", reviewer="supervisor-1", file=("a.pdf", b"%PDF"))
    sign(record, own, "2", role=SignerRole.SUPERVISOR, by="supervisor-1")


@pytest.fixture
def done(desk):
    desk.ask(set_baseline, {"vehicle": "1"}, by="supervisor-1")
    desk.run("walk", *PASS)
    desk.ask(commission)
    return desk


@pytest.mark.parametrize("move", [lambda desk: desk.site("live"), lambda desk: name(desk, "Line 6")])
def test_nothing_follows_the_folder_to_another_site(done, move):
    done.fleet.speed = 5
    done.run("bypass")
    move(done)
    assert done.ask(standing) == (["not_started", "not_started"], [])
    assert (done.ask(punch_items), done.ask(documents), done.ask(Record.baseline)) == ([], [], {})
    assert done.run("walk", "ok", "ok", sections=["cab"], permit="P1").state.sections_owed == ("saloon",)
    assert done.ask(verify).problems == []
    done.site()
    assert done.ask(standing) == (["passed", "passed"], [False])


def test_a_debt_blocks_on_every_site(desk):
    desk.fleet.refused.add("restore")
    desk.run("bypass")
    name(desk, "Line 6")
    with pytest.raises(Blocked):
        desk.run("bypass")


@pytest.mark.parametrize("line", ["LINE  5", "Ｌｉｎｅ５", "{en: Line 5, zh: 5号线}"])
def test_another_spelling_is_the_same_line(done, line):
    name(done, line)
    assert done.ask(standing) == (["passed", "passed"], [False])


def test_a_renamed_line_keeps_its_results_once_a_supervisor_says_so(done):
    name(done, "Airport line")
    assert 'faoctl line rename "Line 5"' in faoctl("status", cwd=done.root).stdout
    found = faoctl_json("line", "rename", "line 5", "--by", "supervisor-1", "--reason", "letter 7", cwd=done.root)
    assert (found["cases"], found["other_sites"]) == (1, [])
    assert done.ask(standing) == (["passed", "passed"], [False])
    assert "letter 7" in faoctl("report", "--format", "md", "--out", "-", cwd=done.root).stdout
    done.run("walk", "nok dark", "ok", sections=["cab"])
    assert (done.state("walk").attempts, done.state("walk").sections_passed) == (2, ("saloon",))
    name(done, "Line 6")
    assert done.state("walk") is None


def test_a_renaming_can_be_rejected_and_never_makes_a_lab_live(done):
    name(done, "Line 6")
    done.ask(rename_line, "Line 5", by="supervisor-1", reason="a slip")
    done.ask(rule_on, done.ask(renamings), approved=False, by="supervisor-2", reason="another line")
    assert done.state("walk") is None
    done.site("live")
    name(done, "Line 7")
    with pytest.raises(InputError, match="no results of this kind"):
        done.ask(rename_line, "Line 5", by="supervisor-1", reason="it is the same")


def test_a_labs_export_proves_nothing_on_the_line(done, tmp_path):
    done.ask(export, tmp_path / "lab.faoctl")
    (done.root / ".faoctl").rename(tmp_path / "gone")
    done.site("live")
    assert done.ask(merge, tmp_path / "lab.faoctl", other_site=True).attempts == 1
    assert done.ask(standing) == (["not_started", "not_started"], [])
    form = faoctl("report", "--form", "procedure", "--format", "md", "--out", "-", cwd=done.root).stdout
    assert "run on Line 5 (lab), does not count on this site" in form
    assert "signed off" not in form
