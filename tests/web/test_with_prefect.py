"""Runs, campaigns and workers that are answered on the pages."""

import json
import os
import subprocess

import pytest
from prefect_server import shared_server
from support import FAOCTL, wait_until


@pytest.fixture
def start(site):
    started = []

    def command(*args):
        options = {"cwd": site.desk.root, "env": os.environ | shared_server().env, "encoding": "utf-8"}
        started.append(subprocess.Popen([*FAOCTL, *args], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, **options))
        return started[-1]

    yield command
    for process in started:
        process.terminate()
    for process in started:
        process.communicate(timeout=120)


def test_a_run_from_the_command_line_and_one_from_the_pages(site, start):
    serve = start("serve", "--port", "0")
    run = start("run", "doors", "--on", "train=0101", "--tester", "tester-1", "--pages", "--by", "check", "--json")
    tester = site.client("测试员乙", serve.stdout.readline().split()[4])
    for prompt, reply in (("lamp", "ok"), ("screen", "ok"), ("review", "done")):
        assert tester.answer(prompt, reply).ok
    assert json.load(run.stdout)["checks"][1]["by"] == "测试员乙" and run.wait() == 0
    assert "Prefect is at" in serve.stdout.readline()
    assert tester.ended(tester.start("bypass"))["verdict"] == "OK"
    wait_until(lambda: shared_server().flow_run("测试员乙", "bypass")["state_name"] == "Completed")


def test_a_workers_case_is_answered_and_stopping_it_stops_the_campaign(site, start):
    assert "Working for" in start("worker", "--pool", "pages").stdout.readline()
    campaign = start("campaign", "own", "--pool", "pages", "--pages", "--tester", "tester-1", "--json")
    one, two = site.client("tester-1"), site.client("测试员乙")
    assert two.answer("screen", "nok", note="blank").ok
    run, _ = one.prompt("lamp")
    wait_until(lambda: one.get("/api/punch").json()["total"])
    one.post(f"/runs/{run}/stop")
    assert json.load(campaign.stdout)["cases"][0]["attempt"] == run and campaign.wait() == 1
    assert [command.split()[0] for command in site.fleet.commands] == ["bypass", "restore"]  # and no second try
