"""A throw-away PostgreSQL on a free loopback port. Import the fixture `postgres_url` into a conftest or a test."""

import atexit
import os
import secrets
import shutil
import subprocess
import tempfile
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import pytest
from support import free_port, need

USER, PASSWORD = "faoctl", "not-for-print"


def _programs():
    on_path = shutil.which("initdb")
    found = [Path(on_path).resolve()] if on_path else sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    return found[-1].parent if found else None


@cache
def _port():
    """Starts the one server of this test process."""
    programs, port = _programs(), free_port()
    folder = Path(tempfile.mkdtemp(prefix="faoctl-postgres-"))
    (folder / "password").write_text(PASSWORD, encoding="ascii")
    account = {}
    if hasattr(os, "geteuid") and os.geteuid() == 0:  # PostgreSQL refuses to run as root
        shutil.chown(folder, "nobody")
        account = {"user": "nobody"}

    def run(program, *args):
        subprocess.run(
            [programs / program, "-D", "data", *args], cwd=folder, check=True, capture_output=True, **account
        )

    run("initdb", "-U", USER, "--pwfile=password", "-A", "scram-sha-256", "-E", "UTF8", "--no-locale", "--no-sync")
    settings = (
        f"port={port}\nlisten_addresses='127.0.0.1'\nunix_socket_directories=''\nfsync=off\nmax_connections=200\n"
    )
    with (folder / "data" / "postgresql.conf").open("a", encoding="ascii") as conf:
        conf.write(settings)
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    run("pg_ctl", "-l", "log", "-w", "-t", "300", "start")
    atexit.register(run, "pg_ctl", "-m", "immediate", "stop")
    return port


def administer(statement):
    import psycopg

    with psycopg.connect(_url("postgres"), autocommit=True) as connection:
        connection.execute(statement)


def new_database():
    """The URL of an empty database."""
    need(_programs() and find_spec("psycopg"), "PostgreSQL with psycopg")
    name = f"record_{secrets.token_hex(6)}"
    administer(f"CREATE DATABASE {name}")
    return _url(name)


def _url(database):
    return f"postgresql://{USER}:{PASSWORD}@127.0.0.1:{_port()}/{database}"


@pytest.fixture
def postgres_url():
    return new_database()
