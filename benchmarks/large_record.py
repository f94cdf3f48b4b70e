"""How `status` and the overview fare on a 40-train, 30-station line with a tenth of the results and with all of them.

    python benchmarks/large_record.py [RESULTS [FOLDER]]

The attempts are made up, over the planned cases of joint-commissioning and their real checks, and stored in bulk.
"""

from __future__ import annotations

import itertools
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from faoctl.engine.bench import Nobody
from faoctl.engine.results import CheckResult, Sample, Verdict
from faoctl.engine.stop import Stop
from faoctl.planning import PlannedCase, load_flow, plan
from faoctl.record import Record, derived, open_record
from faoctl.record.attempts import result_to_json
from faoctl.record.evidence import keep
from faoctl.record.facts import Fact, Kind, dumps, new_id, store
from faoctl.record.tally import Heading
from faoctl.reports.overview import overview
from faoctl.running.attempts import Order, run_attempt
from faoctl.spec.project import Project
from faoctl.spec.snapshot import scenario_snapshot
from faoctl.spec.target import Target
from faoctl.text import EMPTY

FAOCTL = [sys.executable, "-m", "faoctl"]
SAMPLES = tuple(Sample(Target("vehicle.speed", (("train", "0X001"),)), t, t, 0.0) for t in (0.0, 1.5, 3.0))
RESULT = result_to_json(CheckResult("", Verdict.OK, "sim", observed=0.0, unit="km/h", samples=SAMPLES))


def attempt(record: Record, case: PlannedCase, snapshot: object, fails: bool) -> Iterator[tuple[Kind, dict[str, Any]]]:
    scenario = record.project.scenario(case.scenario)
    sizes = {section.id: len(section.checks) for section in scenario.sections}
    kinds = {role.name: role.kind for role in scenario.roles}
    about = (scenario.id, scenario.title.to_json(), dict(case.subjects), kinds, record.versions.of(scenario.id))
    heading = Heading(*about, sizes, list(sizes), "tester-1", "", True, {}, [], sorted(case.resources))
    yield Kind.BEGIN, {"heading": vars(heading), "files": [snapshot]}
    first = scenario.checks[0]
    for section in scenario.sections:
        yield Kind.EVENT, {"kind": "section", "section": section.id, "text": section.title.to_json(), "by": ""}
        for check in section.checks:
            result = {**RESULT, "section": section.id, "check": check.id}
            if fails and check is first:
                texts = dict.fromkeys(("text", "expected", "finding"), check.text.to_json())
                result |= {"verdict": "NOK", "about": {**texts, "discipline": check.discipline, "critical": False}}
            yield Kind.RESULT, result
    yield (
        Kind.END,
        {"verdict": "NOK" if fails else "OK", "ending": "finished", "reason": EMPTY.to_json(), "duration": 60},
    )


def fill(record: Record, cases: Iterator[tuple[int, PlannedCase]], results: int) -> None:
    while results > 0:
        with record.database.writing() as turn:
            snapshots, chains = {}, []
            while results > 0 and len(chains) < 1000:
                number, case = next(cases)
                if case.scenario not in snapshots:
                    kept = dumps(scenario_snapshot(record.project.scenario(case.scenario))).encode()
                    snapshots[case.scenario] = keep(turn, "scenario.json", kept)
                snapshot = snapshots[case.scenario]
                chain, digest, facts = new_id(), "", []
                for position, (kind, body) in enumerate(attempt(record, case, snapshot, number % 50 == 0)):
                    fact = Fact(
                        chain, position, kind.value, turn.stamp + 1, "2026-01-01T00:00:00+08:00", dumps(body), ""
                    )
                    digest = fact.digest_after(digest)
                    facts.append(fact._replace(digest=digest))
                    results -= kind is Kind.RESULT
                store(turn, facts)
                chains.append(chain)
            derived.derive(turn, chains)


def seconds(work: Callable[[], object], times: int = 5) -> float:
    taken = []
    for _ in range(times):
        began = time.perf_counter()
        work()
        taken.append(time.perf_counter() - began)
    return statistics.median(taken)


def measure(record: Record, case: PlannedCase) -> dict[str, float]:
    def command(*args: str) -> None:
        subprocess.run([*FAOCTL, *args], cwd=record.project.root, check=True, stdout=subprocess.DEVNULL)

    def run() -> None:
        order = Order(case.scenario, case.subjects, "tester-1")
        run_attempt(record.project, record, order, operator=Nobody(), display=None, stop=Stop())

    def after_a_change() -> float:
        run()
        return seconds(lambda: overview(record), 1)

    return {
        "status, the command": seconds(lambda: command("status")),
        "status --json": seconds(lambda: command("status", "--json")),
        "overview after a change": statistics.median(after_a_change() for _ in range(5)),
        "revision": seconds(record.revision, 50),
        f"one attempt of {case.scenario}": seconds(run),
    }


def main() -> None:
    results = int(sys.argv[1]) if sys.argv[1:] else 1_000_000
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(sys.argv[2] if sys.argv[2:] else scratch) / "line"
        subprocess.run([*FAOCTL, "init", folder, "--trains", "40", "--stations", "30"], check=True, capture_output=True)
        project = Project(folder)
        planned = plan(project, load_flow(project, "joint-commissioning")).cases
        cases, timed = enumerate(itertools.cycle(planned)), next(c for c in planned if c.scenario.startswith("B.2."))
        with open_record(project) as record:
            fill(record, cases, results // 10)
            small = measure(record, timed)
            fill(record, cases, results - results // 10)
            large = measure(record, timed)
            print(f"{len(record.case_states())} cases; seconds at {results // 10:,} and {results:,} results")
    for name, taken in large.items():
        print(f"{name:<28}{small[name]:8.4f}{taken:8.4f}{taken / small[name]:6.1f} x")


if __name__ == "__main__":
    main()
