"""The interlocking and ATP items that FAO leans on are built in whole."""

import pytest

from faoctl.planning import load_checklist
from faoctl.results.checks import Verdict
from faoctl.running.rehearsal import rehearse_case
from faoctl.simulator import layout
from faoctl.spec.project import LIBRARY, Project

PROJECT = Project(LIBRARY)
BUILT_IN = {"CI": range(87, 104), "ATP": [13, 26, 38, 39, 43, *range(52, 62), *range(80, 85)]}
CASES = [
    (part, item, name)
    for part, numbers in BUILT_IN.items()
    for item in map(load_checklist(PROJECT, f"cbtc-{part.lower()}").items.get, (f"CBTC-{part}-F-{n}" for n in numbers))
    for name in item.scenarios
]
NAMES = [name for _, _, name in CASES]


def test_every_case_has_a_scenario_that_cites_its_item_and_class():
    assert len(NAMES) == 35 + 40
    for part, item, name in CASES:
        cited = {"standard": f"CAMET-{part}", "item": item.id, "case": name, "class": item.class_}
        assert PROJECT.scenario(name).source == cited


def test_nine_checks_in_ten_need_no_person():
    checks = [check for name in NAMES for check in PROJECT.scenario(name).checks]
    assert sum(check.automatic for check in checks) >= 0.9 * len(checks)


@pytest.mark.parametrize("name", NAMES)
def test_case_passes_on_the_last_subjects_of_a_longer_line(name):
    subjects, by_role = layout(stations=7), {}
    for role in PROJECT.roles(name):
        named = role.follows and by_role[role.follows[0]].attributes[role.follows[1]]
        by_role[role.name] = next(
            s for s in reversed(subjects[role.kind]) if (s.id == named if named else role.admits(s))
        )
    results = rehearse_case(PROJECT.case_on(name, by_role), subjects).outcome.results
    assert [check for check, result in results.items() if result.verdict is not Verdict.OK] == []
