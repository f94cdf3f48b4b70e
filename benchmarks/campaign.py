"""What a recorded campaign costs, against bare Prefect flows and tasks of the same shape on the same server."""

from __future__ import annotations

import io
import os
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from functools import partial
from pathlib import Path
from statistics import median

from faoctl.cli.commands.campaign import PARALLEL
from faoctl.cli.progress import Progress
from faoctl.cli.starter import project_files, write_new
from faoctl.cli.terminal import Terminal
from faoctl.engine.stop import Stop
from faoctl.orchestration.campaign import Campaign
from faoctl.orchestration.connection import connect
from faoctl.orchestration.request import Request
from faoctl.record import open_record
from faoctl.record.location import URL_VARIABLE
from faoctl.spec.project import Project

CASES, STEPS, ROUNDS = 40, 10, 3
CHECKS = (1, 5)  # to a step; each is a commit to the record, for which bare Prefect has no counterpart


def scenario(checks: int) -> str:
    lines = ["id: example", "family: fault", "title: Immediate checks", "subjects: [train]", "steps:"]
    for step in range(STEPS):
        lines += [f"  - action: Step {step}", "    expect:"]
        check = "text: The train stands, point: vehicle.speed, at_most: 0 km/h"
        lines += [f"      - {{id: c{step}-{number}, {check}}}" for number in range(checks)]
    return "\n".join(lines) + "\n"


def recorded(session, root: Path) -> None:
    from faoctl.orchestration.parent import run_campaign

    project = Project.open(root)
    progress = Progress(project, Terminal("", "en", io.StringIO()), attended=False)
    with open_record(project) as record:
        request = Request("example", cycles=1, again=True, parallel=PARALLEL)
        report = run_campaign(session, Campaign(record, request, progress, Stop()), "en")
    session.wait_for_reports()
    assert [(end.run_state, end.verdict) for end in report.ends] == [("run", "OK")] * CASES and session.reachable


def bare_flow():
    from prefect import flow, task
    from prefect.cache_policies import NO_CACHE

    @task(cache_policy=NO_CACHE)
    def step(number: int) -> None:
        pass

    @flow
    def case(number: int) -> None:
        for each in range(STEPS):
            step(each)

    @flow
    def campaign() -> None:
        with ThreadPoolExecutor(PARALLEL) as pool:
            for future in [pool.submit(copy_context().run, case, number) for number in range(CASES)]:
                future.result()

    return campaign


def timed(work) -> float:
    from prefect.events.worker import EventsWorker

    began = time.perf_counter()
    work()
    EventsWorker.drain_all()
    seconds = time.perf_counter() - began
    time.sleep(1.5)  # the server stores the last task runs outside either's time
    return seconds


def main() -> None:
    os.environ.pop(URL_VARIABLE, None)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        roots = {checks: Path(folder, str(checks)) for checks in CHECKS}
        for checks, root in roots.items():
            write_new(root, project_files(CASES, 2) | {"scenarios/example.yaml": scenario(checks)})
        with connect(Path(folder), lambda text: None) as session:
            works = [bare_flow(), *(partial(recorded, session, root) for root in roots.values())]
            timed(works[0])  # a server builds its routes on first use
            rounds = [[timed(work) for work in works] for _ in range(ROUNDS)]
    bare, *ours = (median(times) for times in zip(*rounds, strict=True))
    print(f"{CASES} cases of {STEPS} steps, {PARALLEL} at once; medians of {ROUNDS} rounds. Bare Prefect: {bare:.1f} s")
    for checks, seconds in zip(CHECKS, ours, strict=True):
        print(f"recorded, checks to a step: {checks}   {seconds:.1f} s   {seconds / bare:.2f} times (aim: 1.25)")


if __name__ == "__main__":
    main()
