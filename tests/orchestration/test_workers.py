"""Campaigns on Prefect workers."""

import os
import signal

import pytest
from depot import ended, kill_with_children, verdicts
from postgres import new_database
from support import wait_until

PAID = ["bypass", "restore"]
pytestmark = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")


def workers(depot, *pools, env=None):
    started = [depot.start("worker", "--pool", pool, env=env) for pool in pools]
    for worker in started:
        assert "Working for" in worker.stdout.readline(), worker.communicate()
    return started


def test_a_campaign_on_postgresql_is_finished_although_a_worker_is_killed(depot, prefect):
    depot.env["FAOCTL_RECORD_URL"] = new_database()
    depot.slow.add("T1")
    doomed, mainline = workers(depot, "depot", "mainline")
    campaign = depot.start("campaign", "own", "--item", "1", "--pool", "mainline", "--pool", "depot")
    depot.wait_for_bypass("T1")
    depot.wait_for_finished(2)
    kill_with_children(doomed)
    depot.slow.clear()
    recovery = prefect.flow_run(depot.tester, "recover train=T1")
    assert recovery["work_pool_name"] == "depot" and depot.bypassed("T1")  # only a worker there reaches the train
    workers(depot, "depot")

    report, said = ended(campaign, 0)
    assert set(verdicts(report).values()) == {("OK", "run")} and "its worker was lost" in said
    assert depot.commands == {"T1": PAID * 2, "T2": PAID, "T3": PAID}
    assert sorted(each.state for each in depot.attempts()) == ["finished"] * 3 + ["interrupted"]

    def cases():
        runs = (run for run in prefect.flow_runs(depot.tester) if run["name"].startswith("bypass"))
        return [
            (run["name"][-2:], run["work_pool_name"], run["state_name"]) for run in runs if run["parent_task_run_id"]
        ]

    wait_until(
        lambda: [run for run in cases() if run[0] == "T1"] == [("T1", "depot", s) for s in ("Crashed", "Completed")]
    )
    assert ("T3", "mainline", "Completed") in cases()
    mainline.send_signal(signal.SIGTERM)
    assert "bypass train=T3: OK" in mainline.communicate(timeout=120)[0] and mainline.returncode == 0


def test_a_deployed_campaign_is_scheduled_and_cancelling_one_case_undoes_all(depot, prefect):
    depot.slow |= {"T1", "T2", "T3"}
    deploy = ("deploy", "own", "--name", depot.tester, "--pool", "night", "--parallel", "2")
    depot.here(*deploy, "--cron", "0 1 29 2 *", "--timezone", "Asia/Shanghai", code=0)
    deployment = prefect.call(f"/deployments/name/faoctl-campaign/{depot.tester}", method="GET")
    (schedule,) = (each["schedule"] for each in deployment["schedules"])
    assert (schedule["cron"], schedule["timezone"]) == ("0 1 29 2 *", "Asia/Shanghai")

    start = f"/deployments/{deployment['id']}/create_flow_run"
    missed = {"type": "SCHEDULED", "state_details": {"scheduled_time": "2020-01-01T01:00:00Z"}}
    prefect.call(start, {"name": "last-night", "state": missed})
    prefect.call(start, {"name": "tonight"})
    depot.start("worker", "--pool", "night")
    depot.wait_for_bypass("T1", "T2")
    prefect.cancel(prefect.flow_run(depot.tester, "bypass train=T1"))
    wait_until(lambda: prefect.flow_run(depot.tester, "own")["state_name"] == "Stopped", timeout=240)
    assert depot.commands == {"T1": PAID, "T2": PAID, "T3": []}
    assert prefect.flow_run(depot.tester, "last-night")["state_name"] == "Refused"


def test_a_paused_console_holds_up_neither_a_campaign_nor_its_worker(depot):
    import pty
    import termios

    kill_with_children(*workers(depot, "paused"))  # so that the pool exists when the campaign asks for it
    ours, theirs = pty.openpty()
    termios.tcflow(theirs, termios.TCOOFF)
    depot.start("worker", "--pool", "paused", console=theirs)
    campaign = depot.start("campaign", "own", "--item", "1", "--on", "train=T1", "--pool", "paused", console=theirs)
    wait_until(lambda: depot.commands["T1"] == PAID, timeout=240)
    termios.tcflow(theirs, termios.TCOON)
    assert campaign.wait() == 0 and b"Working for" in os.read(ours, 4096)
    os.close(ours), os.close(theirs)


def test_a_worker_with_another_record_sends_nothing(depot):
    workers(depot, "astray", env={"FAOCTL_RECORD_URL": "sqlite:///other.db"})
    report = depot.json("campaign", "own", "--item", "1", "--on", "train=T1", "--pool", "astray", code=3)
    assert "FAOCTL_RECORD_URL" in report["cases"][0]["reason"] and depot.commands["T1"] == []
