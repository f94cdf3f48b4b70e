"""Campaigns on one machine."""

from datetime import UTC, datetime

import pytest
from depot import ended, verdicts
from support import faoctl_json

from faoctl.cli.starter import project_files, write_new
from faoctl.errors import InputError
from faoctl.orchestration.request import seconds_until

OWN = ("campaign", "own", "--unattended")
PAID = ["bypass", "restore"]


def test_one_train_fails_alone_and_nothing_finished_is_repeated_unless_asked(depot, prefect):
    depot.moving.add("T2")
    report = depot.json(*OWN, code=1)
    expected = {
        **{f"bypass train={train}": ("OK", "run") for train in ("T1", "T3")},
        **{f"listen train={train}": ("INCOMPLETE", "run") for train in ("T1", "T3")},
        "bypass train=T2": ("NOK", "run"),
        "listen train=T2": ("INCOMPLETE", "not_run"),
    }
    assert verdicts(report) == expected
    assert report["makespan_s"] == report["lower_bound_s"] == 660
    parent, *children = prefect.flow_runs(depot.tester)
    links = {task["id"] for task in prefect.of_flow_run("task_runs", parent)}
    assert parent["state_name"] == "NOK" and len(links) == 5
    assert {child["parent_task_run_id"] for child in children} == links
    assert sorted(child["state_name"] for child in children) == ["Completed"] * 2 + ["INCOMPLETE"] * 2 + ["NOK"]

    again = depot.json(*OWN, code=1)
    assert again["credited"] == 2 and {run_state for _, run_state in verdicts(again).values()} == {"earlier", "not_run"}
    assert len(depot.attempts()) == 5 and len(prefect.flow_runs(depot.tester)) == 6

    depot.moving.clear()
    assert verdicts(depot.json(*OWN, "--failed", code=0)) == {"bypass train=T2": ("OK", "run")}
    attended = depot.json("campaign", "own", "--on", "train=T1", typed="ok\n\n", code=0)
    assert [(case["sections"], case["verdict"]) for case in attended["cases"]] == [(["saloon"], "OK")]


def test_after_kill_9_the_same_command_pays_the_debt_and_runs_the_rest(depot):
    depot.slow.add("T2")
    command = ("campaign", "twice", "--unattended")
    running = depot.start(*command)
    depot.wait_for_bypass("T2")
    depot.wait_for_finished(4)
    running.kill()
    running.wait()
    depot.slow.clear()
    report = depot.json(*command, code=0)
    assert [key for key, (_, run_state) in verdicts(report).items() if run_state == "run"] == [
        "bypass train=T2 #1",
        "bypass train=T2 #2",
    ]
    assert depot.commands == {"T1": PAID * 2, "T2": PAID * 3, "T3": PAID * 2}
    assert [each.state for each in depot.attempts("T2")] == ["interrupted", "finished", "finished"]

    assert "--again begins a new round" in depot.here(*command, code=0)
    depot.here(*command, "--again", "--on", "train=T1", code=0)
    assert [(a.campaign, a.cycle) for a in depot.attempts("T1")] == [(f"twice #{r}", c) for r in (1, 2) for c in (1, 2)]


@pytest.mark.parametrize("cancelled", ["own", "bypass train=T2"])
def test_cancelling_the_parent_or_a_child_in_prefect_undoes_every_case(depot, prefect, cancelled):
    depot.slow |= {"T1", "T2", "T3"}
    running = depot.start(*OWN)
    depot.wait_for_bypass(*depot.slow)
    assert prefect.flow_run(depot.tester, "own")["deployment_id"]  # else Prefect's page offers no button
    prefect.cancel(prefect.flow_run(depot.tester, cancelled))
    report, _ = ended(running, 3)
    assert list(depot.commands.values()) == [PAID] * 3
    assert {case["reason"] for case in report["cases"]} == {"cancelled in Prefect"}
    assert [run["state_type"] for run in prefect.flow_runs(depot.tester)] == ["CANCELLED"] * 4


def test_a_held_train_is_waited_for_and_its_case_is_not_run_twice(depot):
    depot.slow.add("T1")
    by_hand = depot.start("run", "bypass", "--on", "train=T1")
    depot.wait_for_bypass("T1")
    campaign = depot.start(*OWN, "--item", "1")
    assert any(f"Waiting for train T1, held by {depot.tester}" in line for line in campaign.stderr)
    depot.slow.clear()
    ended(by_hand, 0)
    assert verdicts(ended(campaign, 0)[0])["bypass train=T1"] == ("OK", "earlier")
    assert list(depot.commands.values()) == [PAID] * 3


def test_an_unpaid_debt_blocks_its_train_and_nothing_outlasts_the_shift(depot):
    depot.stuck.add("T1")
    report = depot.json(*OWN, "--shift", "301 s", code=3)  # each section of `listen` takes 300 s
    reasons = {case["key"]: case["reason"] for case in report["cases"] if case["fate"] == "not_run"}
    assert "unpaid debt" in reasons["listen train=T1 [cab]"]
    assert reasons["listen train=T2 [cab]"] == "it would outlast the shift"
    assert [debt["subjects"] for debt in report["open_debts"]] == [{"train": "T1"}]
    assert {each.scenario for each in depot.attempts()} == {"bypass"}


def test_forty_cases_at_once_lock_neither_the_record_nor_prefect(tmp_path, prefect):
    write_new(tmp_path, project_files(40, 4))
    command = ("campaign", "example", "--parallel", "40", "--unattended", "--tester", tmp_path.name)
    report = faoctl_json(*command, cwd=tmp_path, env=prefect.env)
    assert list(verdicts(report).values()) == [("OK", "run")] * 40
    assert [run["state_name"] for run in prefect.flow_runs(tmp_path.name)] == ["Completed"] * 41


def test_until_means_the_coming_time_of_day():
    night = datetime(2026, 3, 1, 23, 30, tzinfo=UTC)
    assert seconds_until("４：３０", night) == 5 * 3600
    with pytest.raises(InputError, match="has passed"):
        seconds_until("23:15", night)


def test_a_rehearsal_runs_every_planned_case_and_records_nothing(tmp_path):
    write_new(tmp_path, project_files(80, 4))
    planned = faoctl_json("plan", "example", cwd=tmp_path)["cases"]
    report = faoctl_json("campaign", "example", "--rehearse", cwd=tmp_path)
    assert len(planned) == 80 and verdicts(report) == {case["key"]: ("OK", "run") for case in planned}
    scenario = tmp_path / "scenarios" / "example.yaml"
    scenario.write_text(scenario.read_text(encoding="utf-8").replace("0 km/h, for", "-1 km/h, for"), encoding="utf-8")
    failed = faoctl_json("campaign", "example", "--rehearse", "--on", "train=0X007", cwd=tmp_path, code=1)
    assert [case["reason"] for case in failed["cases"]] == ["still: NOK"]
    assert not (tmp_path / ".faoctl").exists()
