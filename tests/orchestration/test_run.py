"""`faoctl run`, as Prefect and the record see it."""

import json
import os
import signal

import pytest
from depot import SECRET, ended
from support import faoctl, free_port, wait_until

BYPASS = ("run", "bypass", "--on", "train=T1")
posix = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")


def test_a_case_is_a_flow_run_with_a_task_run_per_step_and_a_result_table(depot, prefect):
    depot.moving.add("T1")
    done = depot.run(*BYPASS, "--json", code=1)
    report = json.loads(done.stdout)
    assert (report["verdict"], report["subjects"]) == ("NOK", {"train": "T1"})
    assert [(c["id"], c["verdict"], c["observed"]) for c in report["checks"]] == [
        ("alarm", "OK", True),
        ("still", "NOK", 9),
    ]
    assert "prefect" not in done.stderr.lower()
    assert depot.commands["T1"] == ["bypass", "restore"]

    (run,) = prefect.flow_runs(depot.tester)
    assert (run["name"], run["state_type"], run["state_name"]) == ("bypass train=T1", "FAILED", "NOK")
    assert report["attempt"] in run["state"]["message"]
    steps = {("1. Bypass {the} <b>loop</b>", "Completed"), ("2. Watch", "NOK")}
    wait_until(lambda: {(t["name"], t["state_name"]) for t in prefect.of_flow_run("task_runs", run)} == steps)
    (table,) = prefect.of_flow_run("artifacts", run)
    rows = json.loads(table["data"])
    assert table["type"] == "table" and "<script>" not in table["description"]
    assert [(row["text"], row["verdict"]) for row in rows] == [("**Alarm** <script>", "OK"), ("It stays put", "NOK")]
    assert not any(private in json.dumps([run, table]) for private in (SECRET, "127.0.0.1", str(depot.root)))


def test_sections_add_up_to_a_pass_and_not_before(depot, prefect):
    first = depot.here("run", "listen", "--on", "train=T1", "--section", "cab", code=3)
    assert "sections still owed: saloon" in first
    second = depot.json("run", "listen", "--on", "train=T1", "--section", "saloon", typed="ok\n\n", code=0)
    assert second["checks"][0]["by"] == depot.tester
    assert [run["state_name"] for run in prefect.flow_runs(depot.tester)] == ["INCOMPLETE", "Completed"]


@pytest.mark.parametrize(
    ("args", "why"),
    [
        (("run", "bypas", "--on", "train=T1", "--tester", "t"), "did you mean 'bypass'"),
        (("run", "bypass", "--on", "train=T9", "--tester", "t"), "unknown train 'T9'"),
        ((*BYPASS, "--section", "night", "--tester", "t"), "unknown section"),
        (BYPASS, "--tester NAME"),
        (("campaign", "own", "--unattended", "--until", "25:00"), "such as 04:30"),
        (("campaign", "own", "--pool", "depot"), "PREFECT_API_URL"),
        (("deploy", "own", "--cron", "0 1 * * *"), "--timezone"),
    ],
)
def test_a_refusal_comes_before_prefect_is_imported(alone, args, why):
    done = faoctl(*args, cwd=alone.root, env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert done.returncode == 2 and why in done.stderr
    assert not any(line.endswith(" prefect") for line in done.stderr.splitlines())


def test_a_live_site_wants_a_permit(alone):
    site = alone.root / "site.yaml"
    site.write_text(site.read_text(encoding="utf-8").replace("kind: lab", "kind: live"), encoding="utf-8")
    for args in (BYPASS, ("campaign", "own")):
        assert "--permit" in alone.run(*args, code=2).stderr
    assert not (alone.root / ".faoctl" / "prefect").exists()


def test_a_server_that_cannot_be_used_is_named_and_nothing_runs(depot, prefect):
    dead = f"http://127.0.0.1:{free_port()}/api"
    for env, why in [
        ({"PREFECT_API_URL": dead}, f"{dead}: it does not answer"),
        ({"PREFECT_API_AUTH_STRING": "a:b"}, "check PREFECT_API_AUTH_STRING"),
        ({"PREFECT_API_URL": dead.replace("//", "//a:hidden@")}, "must look like"),
    ]:
        depot.env |= prefect.env | env
        said = depot.run(*BYPASS, code=2).stderr
        assert why in said and "hidden" not in said
    assert not depot.attempts()


@posix
def test_sigterm_undoes_the_case_and_a_second_run_is_told_who_holds_the_train(depot, prefect):
    depot.slow.add("T1")
    running = depot.start(*BYPASS)
    depot.wait_for_bypass("T1")
    refused = depot.json(*BYPASS, code=3)
    assert refused["verdict"] == "INCOMPLETE" and f"held by {depot.tester}" in refused["reason"]
    running.send_signal(signal.SIGTERM)
    report, _ = ended(running, 3)
    assert report["ending"] == "stopped" and depot.commands["T1"] == ["bypass", "restore"]
    assert [run["state_name"] for run in prefect.flow_runs(depot.tester)] == ["Stopped"]
