"""Runs the project's scenario `t` in the terminal with nothing bound, and prints what was recorded as its last line."""

import json
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

from rig import Memory, Rig

from faoctl.cli.terminal import Terminal
from faoctl.engine.context import RunContext
from faoctl.engine.runner import run_case
from faoctl.engine.stop import Stop, stop_on_signals
from faoctl.spec.project import Project

case = Project.open(Path(sys.argv[1])).case("t", {"train": "0101"})
record, stop = Memory([]), Stop()
by_step = sys.argv[3:] == ["step"]
with Terminal("tester-1", sys.argv[2], by_step=by_step) as terminal, stop_on_signals(stop):
    outcome = run_case(
        case, RunContext(Rig(unbound=["bypass", "restore", "speed"]), record, terminal, terminal, stop, by_step=by_step)
    )
results = [[r.check, r.verdict, r.observed, r.reason.en] for r in record.results]
print(json.dumps({"verdict": outcome.verdict, "results": results, "owed": record.open}))
