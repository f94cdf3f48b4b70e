"""On a live line with nothing connected, runs ask for the entries that `plan` counts."""

import json

import pytest
from rig import Agreeable
from support import faoctl, faoctl_json

from faoctl.drivers import connect
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.runner import run_case
from faoctl.spec.project import Project

pytestmark = pytest.mark.slow
WHO = ("--tester", "测试员甲", "--permit", "P-1", "--lang", "zh")


@pytest.fixture(scope="module")
def line(tmp_path_factory):
    """The folder of the 40-train line, and its planned cases."""
    root = tmp_path_factory.mktemp("live")
    faoctl("init", root, "--trains", 40, "--stations", 30)
    subjects = "".join((root / "site.yaml").read_text(encoding="utf-8").partition("\nsubjects:")[1:])
    (root / "site.yaml").write_text(f"name: Line 5\nkind: live{subjects}", encoding="utf-8")
    return root, faoctl_json("plan", "joint-commissioning", "--project", root)["cases"]


def on(case, *but):
    return [word for role, name in case["subjects"].items() if role not in but for word in ("--on", f"{role}={name}")]


def test_the_whole_line_takes_at_most_15000_entries_and_each_scenario_asks_what_is_planned(line):
    root, cases = line
    assert sum(case["entries"] for case in cases) <= 15_000
    project = Project.open(root)
    for case in {(each["scenario"], each["entries"]): each for each in cases}.values():
        person = Agreeable()
        with connect(project, ()) as nothing:
            context = RunContext(nothing, Unrecorded(), person, live=True, by_step=True)
            outcome = run_case(project.case(case["scenario"], case["subjects"]), context)
        assert (outcome.verdict, len(person.asked)) == ("OK", case["entries"]), case["key"]


def test_a_run_needs_every_one_of_its_entries_and_can_be_finished_another_night(line, prefect):
    root, cases = line
    case = next(each for each in cases if each["scenario"] == "B.1.1")
    run = ("run", "B.1.1", *on(case), *WHO, "--by", "step", "--project", root)
    first = faoctl_json(*run, typed="y\n" * (case["entries"] - 1), env=prefect.env, code=3)
    assert (first["sections_owed"], first["open_debts"]) == (["wake-up"], [])
    assert faoctl_json(*run, "--resume", typed="y\ny\n", env=prefect.env)["case_verdict"] == "OK"


def test_a_round_takes_one_entry_for_each_door_and_goes_on_where_it_stopped(line, prefect):
    root, cases = line
    case = next(each for each in reversed(cases) if each["scenario"] == "B.31.1-3")
    command = ("round", "B.31.1-3", *on(case, "door"), *WHO, "--project", root)
    first = faoctl(*command, "--json", typed="y\ny\nn 2 灯不亮\ny\n\ny\ny\n", env=prefect.env)
    found = json.loads(first.stdout)
    assert (first.returncode, len(found["left"])) == (1, 20)
    assert [each["verdict"] for each in found["attempts"]] == ["OK", "NOK", "OK", "INCOMPLETE"]
    assert (
        faoctl("recover", "--tester", "测试员甲", "--project", root, typed="y\n" * 5, env=prefect.env).returncode == 0
    )
    second = faoctl(*command, typed="y\ny\nb\n" + "y\n" * 21, env=prefect.env)
    assert "--only 2 复测" in second.stdout
    assert (second.returncode, "OK：2, 4, 5" in second.stdout, "此前已通过 2 个" in second.stdout) == (0, True, True)


def test_a_campaign_by_step_names_its_cases_and_checks_in_words(line, prefect):
    root, _ = line
    command = ("campaign", "joint-commissioning", "--item", "2", "--on", "train=0X003", "--by", "step")
    done = faoctl(*command, *WHO, "--project", root, typed="y\nn 1 没停准\n", env=prefect.env)
    assert "（列车 0X003，股道 2G）: 列车在 2G 停准" in done.stdout
    assert "train=" not in done.stdout
