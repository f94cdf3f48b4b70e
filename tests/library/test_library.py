"""Rules for everything in the built-in library. New scenarios, adapters and defects are picked up by themselves."""

import inspect
import re
from pathlib import Path

import pytest
import yaml

from faoctl.reports.coverage import Coverage, row_counts, table_coverage
from faoctl.results.checks import Ending, Verdict
from faoctl.running.rehearsal import rehearse
from faoctl.simulator import DEFECTS, registry
from faoctl.spec.project import LIBRARY, Project, yaml_files

PROJECT = Project(LIBRARY)
IDS = PROJECT.scenario_ids()
ROWS = row_counts()
CAUGHT = [
    (defect, by["scenario"], by["check"])
    for path in yaml_files(Path(__file__).parent / "defects")
    for defect, by in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader).items()
]
CLAUSE = re.compile(r"^[56]\.\d\.\d")
CHINESE = re.compile(r"[\u4e00-\u9fff]")


def one_language(texts):
    """Those that lack a language. Abbreviations such as FAM read the same in both."""
    return [
        text
        for text in texts
        if not (text.en and text.zh)
        or CHINESE.search(text.en)
        or (re.search("[a-z]{3}", text.zh) and not CHINESE.search(text.zh))
    ]


@pytest.mark.parametrize("name", IDS)
def test_automatic_checks_pass_and_everything_is_undone(name):
    rehearsal = rehearse(PROJECT, name)
    results = [rehearsal.outcome.results[check.id] for check in rehearsal.case.checks if check.automatic]
    assert [(r.check, r.verdict, r.observed, r.reason.en) for r in results if r.verdict is not Verdict.OK] == []
    assert rehearsal.outcome.ending is not Ending.FAILED
    assert not rehearsal.outcome.open_debts


@pytest.mark.parametrize("name", IDS)
def test_nothing_passes_on_an_inert_line(name):
    rehearsal = rehearse(PROJECT, name, inert=True)
    verdicts = {rehearsal.outcome.results[check.id].verdict for check in rehearsal.case.checks if check.automatic}
    assert verdicts != {Verdict.OK}
    assert rehearsal.outcome.ending is not Ending.FAILED


@pytest.mark.parametrize(("defect", "name", "check"), CAUGHT)
def test_defect_is_caught_by_its_check(defect, name, check):
    assert rehearse(PROJECT, name, defects=[defect]).outcome.results[check].verdict is Verdict.NOK


def test_every_defect_is_listed_with_a_check():
    assert {defect for defect, _, _ in CAUGHT} == set(DEFECTS)


@pytest.mark.parametrize("name", IDS)
def test_scenario_is_complete(name):
    scenario = PROJECT.scenario(name)
    assert Path(scenario.where.file).parts[-2:] == (scenario.family, f"{name}.yaml")
    assert scenario.duration
    assert [check.id for check in scenario.checks if not check.discipline] == []
    texts = [scenario.title, *(step.action for step in scenario.steps), *(check.text for check in scenario.checks)]
    assert one_language([*texts, *filter(None, [scenario.note, *(part.title for part in scenario.sections)])]) == []
    if scenario.source.get("standard") == "DBJ33-FAO":
        assert scenario.source["table"] == (name if name in ROWS or scenario.routine else CLAUSE.findall(name)[0])
        if name in ROWS:
            assert {check.row for check in scenario.checks} - {None} == set(range(1, ROWS[name] + 1))


def test_nine_rows_in_ten_of_the_joint_tests_need_no_person():
    joint = Coverage.total("B", (table for table in table_coverage(PROJECT.scenarios()) if table.name.startswith("B.")))
    assert joint.automatic >= 0.9 * joint.covered > 0


def test_row_counts_cover_annexes_b_to_e():
    assert (len(ROWS), sum(ROWS.values())) == (174, 2817)


def test_file_names_are_unique():
    stems = [path.stem for path in yaml_files(LIBRARY / "scenarios")]
    assert {stem for stem in stems if stems.count(stem) > 1} == set()


def test_adapters_speak_both_languages_and_limits_name_their_source():
    adapters = PROJECT.adapters
    signals = [*adapters.points.values(), *adapters.commands.values()]
    types = [point.type for point in adapters.points.values()] + [t for s in signals for t in s.args.values()]
    labels = [label for kind in types for label in kind.values.values()]
    params = PROJECT.params().values()
    assert one_language([*(signal.text for signal in signals), *labels, *(param.text for param in params)]) == []
    assert [param.name for param in params if not param.source] == []


@pytest.mark.parametrize(
    ("declared", "simulated"),
    [(PROJECT.adapters.points, registry.POINTS), (PROJECT.adapters.commands, registry.COMMANDS)],
    ids=["points", "commands"],
)
def test_adapters_and_simulator_agree(declared, simulated):
    assert declared.keys() ^ simulated.keys() == set()
    for name, signal in declared.items():
        inspect.signature(simulated[name]).bind(*(signal.of or ["line"]), **signal.args)
