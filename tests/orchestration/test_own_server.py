"""The server that faoctl starts when none is configured."""

import json
import os
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import psutil
import pytest
import requests
from depot import ended
from support import free_port, wait_until, write

from faoctl.orchestration.server import lasting_server
from faoctl.record.processes import identify

posix = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")


def bypass(train):
    return "run", "bypass", "--on", f"train={train}"


def server_of(process):
    (server,) = psutil.Process(process.pid).children()
    return server


def gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def stored(depot, query):
    with closing(sqlite3.connect(depot.root / ".faoctl" / "prefect" / "prefect.db")) as database:
        return database.execute(query).fetchall()


@posix
def test_two_runs_start_at_once_and_end_apart_behind_a_proxy(alone):
    alone.slow |= {"T1", "T2"}
    nowhere = f"http://127.0.0.1:{free_port()}"
    env = dict.fromkeys(("http_proxy", "HTTP_PROXY", "all_proxy"), nowhere) | {"no_proxy": "", "NO_PROXY": ""}
    env |= {"DO_NOT_TRACK": "0", "PREFECT_SERVER_ANALYTICS_ENABLED": "true", "PREFECT_HOME": str(alone.root / "other")}
    first, second = alone.start(*bypass("T1"), env=env), alone.start(*bypass("T2"), env=env)
    alone.wait_for_bypass("T1", "T2")
    server = server_of(first)
    settings = server.environ()
    assert (settings["DO_NOT_TRACK"], settings["PREFECT_SERVER_ANALYTICS_ENABLED"]) == ("1", "false")
    (listening,) = {each.laddr for each in server.net_connections() if each.status == psutil.CONN_LISTEN}
    assert listening.ip == "127.0.0.1"
    with requests.Session() as http:
        http.trust_env = False
        assert http.post(f"http://127.0.0.1:{listening.port}/api/flow_runs/filter", timeout=60).status_code == 401

    os.killpg(first.pid, signal.SIGINT)  # Ctrl-C
    _, said = ended(first, 3)
    assert "Starting a Prefect server" in said and gone(server)
    alone.slow.clear()
    ended(second, 0)
    assert alone.commands["T1"] == alone.commands["T2"] == ["bypass", "restore"]
    states = stored(alone, "SELECT name, state_name FROM flow_run ORDER BY name")
    assert states == [("bypass train=T1", "Stopped"), ("bypass train=T2", "Completed")]
    assert not (alone.root / "other").exists()


def test_kill_9_leaves_no_server_and_the_next_run_has_all_its_500_steps_stored(alone):
    alone.slow.add("T1")
    running = alone.start(*bypass("T1"))
    alone.wait_for_bypass("T1")
    server = server_of(running)
    running.kill()
    wait_until(lambda: gone(server), timeout=120)

    # Equal steps, which a cache would take for one another.
    steps = "  - {action: Again, do: {command: rig.restore}}\n" * 499
    last = "  - {action: Look, expect: [{id: still, text: Still, point: rig.speed, at_most: 0 km/h}]}\n"
    write(
        alone.root,
        {"scenarios/long.yaml": f"id: long\nfamily: fault\ntitle: Long\nsubjects: [train]\nsteps:\n{steps}{last}"},
    )
    alone.run("run", "long", "--on", "train=T2", code=0)
    assert alone.commands["T2"] == ["restore"] * 499
    assert stored(alone, "SELECT state_name FROM flow_run ORDER BY created") == [("Crashed",), ("Completed",)]
    assert stored(alone, "SELECT count(*) FROM task_run WHERE state_name = 'Completed'") == [(500,)]
    assert "Traceback" not in (alone.root / ".faoctl" / "prefect" / "server.log").read_text(encoding="utf-8")


def test_a_campaign_outlives_its_server(alone):
    alone.slow.add("T1")
    running = alone.start("campaign", "own", "--item", "1", "--unattended", "--parallel", "1")
    alone.wait_for_bypass("T1")
    server_of(running).kill()
    alone.slow.clear()
    report, said = ended(running, 0)
    assert "Prefect server does not answer" in said
    assert list(alone.commands.values()) == [["bypass", "restore"]] * 3
    assert {each.id for each in alone.attempts() if each.state == "finished"} == {c["attempt"] for c in report["cases"]}


def test_a_server_that_will_not_start_says_why(alone):
    write(alone.root, {".faoctl/prefect/prefect.db": "not a database" * 100})
    said = alone.run(*bypass("T1"), code=2).stderr
    assert "did not start" in said and "not a database" in said and "server.log" in said
    assert not alone.attempts()


def test_the_lasting_server_is_used_while_it_is_up(alone, prefect):
    assert sys.platform == "win32" or prefect.notice.stat().st_mode & 0o077 == 0
    notice = json.loads(prefect.notice.read_bytes())
    write(alone.root, {".faoctl/prefect/server.json": json.dumps(notice)})
    assert "Starting" not in alone.here(*bypass("T1"), code=0)
    assert [run["state_name"] for run in prefect.flow_runs(alone.tester)] == ["Completed"]
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as former:
        notice["process"] = identify(former.pid)
        former.kill()
    write(alone.root, {".faoctl/prefect/server.json": json.dumps(notice)})  # as after a power cut
    assert lasting_server(alone.root / ".faoctl" / "prefect") is None
