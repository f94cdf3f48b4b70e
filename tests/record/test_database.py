import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from postgres import PASSWORD, new_database
from support import faoctl, free_port

from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.record import Record, RecordError, open_record, tables
from faoctl.record.verify import verify
from faoctl.running.attempts import Order, run_attempt
from faoctl.spec.project import Project


def test_the_migrations_make_the_tables_that_the_code_expects(either):
    with either.record() as record, record.database.reading() as connection:
        assert compare_metadata(MigrationContext.configure(connection), tables.metadata) == []
        assert connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar() == tables.FORMAT


def test_sqlite_commits_reach_the_disk(desk):
    with desk.record() as record, record.database.reading() as connection:
        assert [connection.exec_driver_sql(f"PRAGMA {p}").scalar() for p in ("journal_mode", "synchronous")] == [
            "wal",
            2,
        ]


@pytest.mark.parametrize("statement", ["UPDATE facts SET body = '{}'", "DELETE FROM files"])
def test_the_database_itself_refuses_changes(either, statement):
    either.run("bypass")
    with either.record() as record, pytest.raises(RecordError, match="append-only"), record.database.writing() as turn:
        turn.connection.exec_driver_sql(statement)


def test_a_newer_format_is_refused(either):
    with either.record() as record, record.database.writing() as turn:
        turn.connection.exec_driver_sql("UPDATE alembic_version SET version_num = '999'")
    with pytest.raises(RecordError, match="newer"):
        either.record()


def test_reading_makes_no_record(either):
    for _ in range(2):
        with open_record(Project(either.root), create=False) as record:
            assert (record.database.exists, record.case_states(), record.open_debts()) == (False, [], [])
    assert not (either.root / ".faoctl").exists()


def test_status_imports_neither_alembic_nor_prefect(desk):
    desk.run("bypass")
    command = [sys.executable, "-X", "importtime", "-m", "faoctl", "status", "--project", desk.root]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    assert "sqlalchemy" in done.stderr
    assert "alembic" not in done.stderr
    assert "prefect" not in done.stderr


def test_forty_threads_and_two_processes_write_at_once_to_a_new_record(either):
    trains = [f"T{n}" for n in range(42)]
    either.site(trains=", ".join(trains), poll="500 ms")
    others = [either.start(train=train) for train in trains[40:]]
    with either.record() as record, ThreadPoolExecutor(40) as pool:

        def run(train):
            order = Order("bypass", {"train": train})
            return run_attempt(record.project, record, order, operator=Nobody(), display=None, stop=Stop()).verdict

        assert list(pool.map(run, trains[:40])) == ["OK"] * 40
    assert [other.communicate()[0].splitlines()[-1] for other in others] == ["ended finished OK"] * 2
    assert [state.verdict for state in either.ask(Record.case_states)] == ["OK"] * 42
    assert either.ask(verify).problems == []


@pytest.mark.parametrize(
    "url", ["postgresql://u:hush@127.0.0.1/db", "postgresql://u@127.0.0.1/db?password=hush", "postgresql:/u:hush@"]
)
def test_a_password_in_the_site_file_is_refused_and_not_repeated(desk, url):
    desk.site(more=f"record: {url}")
    with pytest.raises(InputError, match=r"site\.yaml:14") as refusal:
        desk.record()
    assert "hush" not in str(refusal.value)


def test_the_site_file_can_name_postgresql(desk, monkeypatch):
    desk.site(more=f"record: {new_database().replace(f':{PASSWORD}', '')}")
    monkeypatch.setenv("PGPASSWORD", PASSWORD)
    desk.run("bypass")
    assert desk.state("bypass").verdict == "OK"
    assert not (desk.root / ".faoctl").exists()


def test_an_unreachable_database_is_named_without_its_password(desk):
    url = f"postgresql://u:hush@127.0.0.1:{free_port()}/db"
    done = faoctl("status", "--json", cwd=desk.root, env={"FAOCTL_RECORD_URL": url})
    assert done.returncode == 2
    assert "u@127.0.0.1" in done.stderr
    assert "hush" not in done.stdout + done.stderr
