"""Rehearses every case of a plan, on all processors."""

from __future__ import annotations

import multiprocessing
import os
import signal
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from faoctl.errors import InputError
from faoctl.planning import PlannedCase
from faoctl.results.checks import CaseVerdict, Verdict
from faoctl.running.rehearsal import rehearse_case
from faoctl.spec.project import Project
from faoctl.text import Text

_WORTH_A_PROCESS = 40  # cases
_MOST_PROCESSES = 4  # each holds the whole library


class Rehearsed(NamedTuple):
    """How one case went on the simulator."""

    verdict: CaseVerdict  # of the automatic checks
    reason: Text
    judged: bool = True  # false if it has none


def rehearse_plan(project: Project, cases: Sequence[PlannedCase]) -> Iterator[tuple[PlannedCase, Rehearsed]]:
    """In the plan's order. Each is rehearsed whole, on a new line; cycles and parts of one case share a result."""
    distinct = list(dict.fromkeys(map(_identity, cases)))
    results = _rehearse_all(project, distinct)
    found: dict[_Identity, Rehearsed] = {}
    for case in cases:
        if _identity(case) not in found:
            found[_identity(case)] = next(results)
        yield case, found[_identity(case)]


_Identity = tuple[str, tuple[tuple[str, str], ...]]


def _identity(case: PlannedCase) -> _Identity:
    return case.scenario, tuple(case.subjects.items())


def _rehearse_all(project: Project, cases: Sequence[_Identity]) -> Iterator[Rehearsed]:
    processes = min(os.cpu_count() or 1, _MOST_PROCESSES, len(cases) // _WORTH_A_PROCESS)
    if processes < 2:
        yield from (_rehearse(project, name, dict(subjects)) for name, subjects in cases)
        return
    context = multiprocessing.get_context("spawn")
    with context.Pool(processes, signal.signal, (signal.SIGINT, signal.SIG_IGN)) as pool:
        yield from pool.imap(_rehearse_apart, [(project.root, *case) for case in cases], chunksize=4)


def _rehearse_apart(job: tuple[Path, str, tuple[tuple[str, str], ...]]) -> Rehearsed:
    return _rehearse(_project(job[0]), job[1], dict(job[2]))


_project = cache(Project)


def _rehearse(project: Project, scenario: str, subjects: Mapping[str, str]) -> Rehearsed:
    try:
        case = project.case(scenario, subjects)
    except InputError as error:
        return Rehearsed(CaseVerdict.INCOMPLETE, Text.join(problem.message for problem in error.problems))
    rehearsal = rehearse_case(case, project.site.subjects)
    if rehearsal.automatic_verdict is None:
        return Rehearsed(CaseVerdict.INCOMPLETE, Text("every check needs a person", "所有检查项均需人工判定"), False)
    verdicts = ((check.id, rehearsal.outcome.results[check.id].verdict) for check in case.checks if check.automatic)
    faulted = [f"{name}: {verdict}" for name, verdict in verdicts if verdict in (Verdict.NOK, Verdict.INCONCLUSIVE)]
    return Rehearsed(rehearsal.automatic_verdict, Text.join(filter(None, (*faulted[:3], rehearsal.outcome.reason))))
