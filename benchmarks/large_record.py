"""`status`, `plan` and the overview on a 40-train, 30-station line, and with ten times the fleet and the results.

    python benchmarks/large_record.py [RESULTS [FOLDER]]

The attempts are made up, over the planned cases of joint-commissioning and their real checks, and stored in bulk.
"""

from __future__ import annotations

import itertools
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from _usage import measured

from faoctl.cli.starter import project_files, write_new
from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.planning import PlannedCase, load_flow, plan
from faoctl.record import Record, derived, open_record
from faoctl.record.attempts import result_to_json
from faoctl.record.evidence import keep
from faoctl.record.facts import Fact, Kind, dumps, new_id, store
from faoctl.record.tally import Heading
from faoctl.reports.overview import overview
from faoctl.results.checks import CheckResult, Sample, Verdict
from faoctl.running.attempts import Order, run_attempt
from faoctl.spec.project import Project
from faoctl.spec.snapshot import scenario_snapshot
from faoctl.spec.target import Target
from faoctl.text import EMPTY

FLOW = "joint-commissioning"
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
    def command(*args: str) -> dict[str, float]:
        runs = [measured(record.project.root, *args, every=0.05) for _ in range(3)]
        seconds, megabytes = min(run.processor for run in runs), max(run.megabytes for run in runs)
        return {f"{' '.join(args)}, processor s": seconds, f"{' '.join(args)}, MB": megabytes}

    def run() -> None:
        order = Order(case.scenario, case.subjects, "tester-1")
        run_attempt(record.project, record, order, operator=Nobody(), display=None, stop=Stop())

    def after_a_change() -> float:
        run()
        return seconds(lambda: overview(record), 1)

    return {
        **command("status"),
        **command("status", "--json"),
        **command("plan", FLOW),
        "overview after a change, s": statistics.median(after_a_change() for _ in range(5)),
        "revision, s": seconds(record.revision, 50),
        f"one attempt of {case.scenario}, s": seconds(run),
    }


def line(folder: Path, trains: int, results: int) -> dict[str, float]:
    write_new(folder, project_files(trains, 30))
    project = Project(folder)
    planned = plan(project, load_flow(project, FLOW)).cases
    with open_record(project) as record:
        fill(record, enumerate(itertools.cycle(planned)), results)
        print(f"{trains} trains: {results:,} results of {len(record.case_states())} cases", flush=True)
        return measure(record, next(case for case in planned if case.scenario.startswith("B.2.")))


def main() -> None:
    results = int(sys.argv[1]) if sys.argv[1:] else 1_000_000
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(sys.argv[2] if sys.argv[2:] else scratch)
        small, large = line(folder / "line", 40, results // 10), line(folder / "tenfold", 400, results)
    for name, taken in large.items():
        print(f"{name:<40}{small[name]:10.4f}{taken:10.4f}{taken / small[name]:6.1f} times (limit 12)")


if __name__ == "__main__":
    main()
