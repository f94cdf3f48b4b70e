"""A served line is used by one case after another, with the trains of earlier cases still about."""

from types import SimpleNamespace

from faoctl.engine.clock import VirtualClock
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.runner import run_case
from faoctl.results.checks import Verdict
from faoctl.simulator import Line, layout
from faoctl.simulator.link import SimulatedLink
from faoctl.spec.project import LIBRARY, Project

PROJECT = Project(LIBRARY)
SUBJECTS = layout(trains=7, stations=4)


def fill_roles(name, turn):
    """The same places every time, but another train."""
    chosen = {}
    for role in PROJECT.roles(name):
        pool = SUBJECTS[role.kind]
        if role.kind == "train":
            pool = pool[turn % len(pool) :] + pool
        if role.follows:
            chosen[role.name] = next(s for s in pool if s.id == chosen[role.follows[0]].attributes[role.follows[1]])
        else:
            chosen[role.name] = next(s for s in pool if role.admits(s) and s not in chosen.values())
    return chosen


def test_every_scenario_passes_twice_on_one_line_which_then_comes_to_rest():
    clock = VirtualClock()
    link = SimulatedLink("simulator", Line(clock, SUBJECTS))
    wiring = SimpleNamespace(clock=clock, driver_for=lambda target: link)
    names = [name for name in PROJECT.scenario_ids() if all(role.kind in SUBJECTS for role in PROJECT.roles(name))]
    failed = []
    for turn, name in enumerate(name for name in names for _ in range(2)):
        case = PROJECT.case_on(name, fill_roles(name, turn))
        results = run_case(case, RunContext(wiring, Unrecorded())).results
        failed += [(name, c.id) for c in case.checks if c.automatic and results[c.id].verdict is not Verdict.OK][:1]
    assert failed == []
    clock.advance_to(clock.now() + 7200)
    assert clock.next_event() is None
