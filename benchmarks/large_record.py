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
from dataclasses import replace
from pathlib import Path

from _usage import measured

from faoctl.cli.starter import project_files, write_new
from faoctl.codec import dumps
from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.planning import PlannedCase, load_flow, plan
from faoctl.record import Record, derived, open_record
from faoctl.record.evidence import keep
from faoctl.record.facts import append_all, new_id
from faoctl.record.versions import site_id
from faoctl.reports.overview import overview
from faoctl.results.checks import CaseVerdict, CheckResult, Ending, Sample, Verdict
from faoctl.results.entries import AboutCheck, Begin, End, EventEntry, EventKind, Heading, ResultEntry, StoredFile
from faoctl.running.attempts import Order, run_attempt
from faoctl.spec.project import Project
from faoctl.spec.snapshot import scenario_snapshot
from faoctl.spec.target import Target
from faoctl.text import EMPTY

FLOW = "joint-commissioning"
SAMPLES = tuple(Sample(Target("vehicle.speed", (("train", "0X001"),)), t, t, 0.0) for t in (0.0, 1.5, 3.0))
RESULT = CheckResult("", Verdict.OK, "sim", observed=0.0, unit="km/h", samples=SAMPLES)


def attempt(
    record: Record, case: PlannedCase, snapshot: StoredFile, fails: bool, held: dict[str, list[str]]
) -> Iterator[object]:
    scenario = record.project.scenario(case.scenario)
    sizes = {section.id: len(section.checks) for section in scenario.sections}
    heading = Heading(
        scenario=scenario.id,
        title=scenario.title,
        subjects=dict(case.subjects),
        kinds={role.name: role.kind for role in scenario.roles},
        version=record.versions.of(scenario.id),
        sizes=sizes,
        sections=list(sizes),
        tester="tester-1",
        permit="",
        simulated=True,
        baseline={},
        unrelated=[],
        resources=sorted(case.resources),
        site=site_id(record.project.site),
        held_noks=held,
    )
    yield Begin(heading, (snapshot,))
    first = scenario.checks[0]
    for section in scenario.sections:
        yield EventEntry(EventKind.SECTION, section.title, "", section.id)
        for check in section.checks:
            result, about = replace(RESULT, check=check.id), None
            if fails and check is first:
                result = replace(result, verdict=Verdict.NOK)
                about = AboutCheck(check.text, check.text, check.text, check.discipline, False)
            yield ResultEntry.of(section.id, result, about)
    yield End(CaseVerdict.NOK if fails else CaseVerdict.OK, Ending.FINISHED, EMPTY, 60)


def fill(record: Record, cases: Iterator[tuple[int, PlannedCase]], results: int) -> None:
    noks: dict[str, dict[str, list[str]]] = {}
    while results > 0:
        with record.database.writing() as turn:
            snapshots, chains = {}, []
            while results > 0 and len(chains) < 1000:
                number, case = next(cases)
                if case.scenario not in snapshots:
                    kept = dumps(scenario_snapshot(record.project.scenario(case.scenario))).encode()
                    snapshots[case.scenario] = keep(turn, "scenario.json", kept)
                snapshot = snapshots[case.scenario]
                chain, fails, held = new_id(), number % 50 == 0, noks.setdefault(case.key, {})
                entries = list(attempt(record, case, snapshot, fails, dict(held)))
                append_all(turn, entries, chain)
                results -= sum(isinstance(entry, ResultEntry) for entry in entries)
                held |= {chain: [record.project.scenario(case.scenario).checks[0].id]} if fails else {}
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
