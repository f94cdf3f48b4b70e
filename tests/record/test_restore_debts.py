"""`restore --replace` never drops a debt that can still be read."""

import shutil
import sqlite3
from contextlib import closing

import pytest
from support import ROOT, faoctl, faoctl_json

from faoctl.record import Record
from faoctl.record.exchange import export
from faoctl.record.restore import restore
from faoctl.record.verify import verify
from faoctl.spec.project import Project


@pytest.fixture
def backup(desk, tmp_path):
    """Taken before train 0101 was left with its bypass on."""
    desk.run("walk", "ok", "ok", "ok", "ok")
    desk.ask(export, tmp_path / "backup.faoctl")
    desk.run("bypass", train="0102")
    desk.fleet.refused.add("restore")
    desk.run("bypass")
    desk.fleet.refused.clear()
    return tmp_path / "backup.faoctl"


def damage(desk, statements):
    with closing(sqlite3.connect(desk.root / ".faoctl/record.db")) as connection:
        for (trigger,) in connection.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            connection.execute(f"DROP TRIGGER {trigger}")  # a failing disk does not heed them
        connection.executescript(statements)


def assert_owed(desk):
    assert [str(debt.debt.undo) for debt in desk.ask(Record.open_debts)] == ["rig.restore[train=0101]"]
    assert desk.ask(verify).problems == []


def test_the_attempt_that_holds_a_debt_comes_along_whole(desk, backup):
    before = desk.ask(Record.open_debts)
    said = faoctl("restore", "--replace", backup, cwd=desk.root).stdout
    assert "Turn the bypass off (train 0101)" in said
    assert "damaged" not in said
    assert (desk.ask(Record.open_debts), desk.state("bypass").counts["OK"]) == (before, 3)
    assert desk.state("bypass", "0102") is None
    assert_owed(desk)
    assert (faoctl("recover", cwd=desk.root).returncode, desk.fleet.bypassed) == (0, set())


@pytest.mark.parametrize(
    "statements",
    [
        "DROP TABLE debts; DROP TABLE attempts",
        "DROP TABLE alembic_version; DROP TABLE ledger",
        "DROP TABLE facts",
        "DELETE FROM facts WHERE kind = 'debt'",
        "DELETE FROM facts WHERE kind = 'begin'",
        "UPDATE facts SET body = 'x' WHERE kind = 'event'",
        "UPDATE facts SET body = 'x' WHERE kind = 'result'",
        "UPDATE debts SET body = x'ff'",
        "UPDATE files SET packed = x'00'",
    ],
)
def test_a_debt_outlives_damage(desk, backup, statements):
    damage(desk, statements)
    restore(Project(desk.root), backup, replace=True)
    assert_owed(desk)
    assert "Turn the bypass off" in faoctl("report", "--format", "md", "--out", "-", cwd=desk.root).stdout


def test_whichever_page_is_lost_the_debt_is_kept_or_its_loss_is_told(desk, backup):
    file = desk.root / ".faoctl/record.db"
    whole, kept = file.read_bytes(), 0
    for start in range(0, len(whole), 4096):
        file.write_bytes(whole[:start] + b"\xff" * 4096 + whole[start + 4096 :])
        _, former = restore(Project(desk.root), backup, replace=True)
        assert former.open_debts or former.lost_debts or not former.debts_readable
        assert desk.ask(verify).problems == []
        kept += bool(former.open_debts)
    assert kept > len(whole) / 4096 * 0.8


def test_debts_that_cannot_be_read_are_said_to_be_so(desk, backup):
    (desk.root / ".faoctl/record.db").write_bytes(b"not a database" * 100)
    assert "could not all be read" in faoctl("restore", "--replace", backup, cwd=desk.root).stdout


def test_a_debt_without_its_attempt_is_named(desk, backup):
    damage(desk, "DROP TABLE facts; DROP TABLE attempts")
    debts = faoctl_json("restore", "--replace", backup, cwd=desk.root)["debts"]
    assert ([debt["undo"] for debt in debts["lost"]], debts["readable"]) == (["rig.restore[train=0101]"], False)


def test_a_debt_of_format_1_comes_along(desk, tmp_path):
    project = shutil.copytree(ROOT / "tests/record/format-1", tmp_path / "old")
    desk.ask(export, tmp_path / "empty.faoctl")
    (project / ".faoctl").mkdir()
    shutil.copy(project / "record.db", project / ".faoctl")
    faoctl_json("restore", "--replace", tmp_path / "empty.faoctl", cwd=project)
    status = faoctl_json("status", cwd=project)
    assert [debt["undo"] for debt in status["debts"]] == ["rig.restore[train=0103]"]
    assert [case["subjects"] for case in status["cases"]] == [{"train": "0103"}]
    assert faoctl("verify", cwd=project).returncode == 0


def test_a_debt_that_the_backup_has_too_is_there_once(desk, backup):
    desk.ask(export, backup)
    restore(Project(desk.root), backup, replace=True)
    assert_owed(desk)


def test_a_debt_that_was_paid_since_the_backup_is_not_owed_again(desk, backup):
    desk.ask(export, backup)
    faoctl_json("recover", cwd=desk.root)
    restore(Project(desk.root), backup, replace=True)
    assert (desk.ask(Record.open_debts), desk.ask(verify).problems) == ([], [])
