"""How the whole site stands: what `status` prints, and what a report opens with."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from faoctl.errors import Problem, Problems
from faoctl.planning import Progress, checklist_ids, load_checklist, progress
from faoctl.record import Attempt, CaseState, Lease, OpenDebt, Record
from faoctl.record.attachments import documents
from faoctl.record.punch import PunchItem, PunchState, punch_items
from faoctl.record.signoffs import SignOff
from faoctl.results.checks import CaseVerdict
from faoctl.running.acceptance import sign_offs
from faoctl.spec.checklists import Checklist
from faoctl.spec.project import Project
from faoctl.spec.site import Site

MAIN_CHECKLIST = "joint-commissioning"


@dataclass(frozen=True)
class Overview:
    site: Site
    checklists: Sequence[Progress]
    cases: Sequence[CaseState]
    not_counted: Sequence[CaseState]  # simulated ones on a real site, or the other way round
    unfinished: Sequence[Attempt]  # running or interrupted
    debts: Sequence[OpenDebt]
    leases: Sequence[Lease]
    punch: Sequence[PunchItem]
    baseline: Mapping[str, str]
    sign_offs: Sequence[SignOff]
    problems: Sequence[Problem]  # of the project's files; they keep a checklist from being shown, and nothing else

    @property
    def simulated(self) -> bool:
        return self.site.kind == "simulated"

    @property
    def verdicts(self) -> Counter[CaseVerdict]:
        return Counter(case.verdict for case in self.cases)

    @property
    def open_punch(self) -> Sequence[PunchItem]:
        return [item for item in self.punch if item.state is PunchState.OPEN]

    def to_json(self) -> dict[str, Any]:
        checklists = [each.to_json() for each in self.checklists]
        items = [{"checklist": each["checklist"], **item} for each in checklists for item in each.pop("items")]
        return {
            "site": {"name": self.site.name.to_json(), "kind": self.site.kind},
            "simulated": self.simulated,
            "checklists": checklists,
            "items": items,
            "cases": [case.to_json() for case in self.cases],
            "not_counted": [
                {"scenario": case.scenario, "subjects": case.subjects, "simulated": case.simulated}
                for case in self.not_counted
            ],
            "attempts": [attempt.to_json() for attempt in self.unfinished],
            "debts": [debt.to_json() for debt in self.debts],
            "leases": [lease.to_json() for lease in self.leases],
            "punch": [item.to_json() for item in self.punch],
            "baseline": self.baseline,
            "sign_offs": [each.to_json() for each in self.sign_offs],
            "problems": [problem.say("en") for problem in self.problems],
        }


def overview(record: Record, checklists: Collection[str] = ()) -> Overview:
    """Of the named checklists; by default the main one, the project's own, and those that other results belong to."""
    project, cases, attached = record.project, record.case_states(), documents(record)
    chosen = [load_checklist(project, name) for name in dict.fromkeys(checklists)]
    problems, standings = Problems(), []
    with problems.collect():
        for checklist in chosen or _in_use(project, {case.scenario for case in cases}, {d.checklist for d in attached}):
            with problems.collect():
                standings.append(progress(project, checklist, cases, attached))
    return Overview(
        site=project.site,
        checklists=standings,
        cases=cases,
        not_counted=record.case_states(simulated=not record.simulated),
        unfinished=record.attempts(unfinished=True),
        debts=record.open_debts(),
        leases=record.leases(),
        punch=punch_items(record),
        baseline=record.baseline(),
        sign_offs=[each for standing in standings for each in sign_offs(record, standing)],
        problems=list(dict.fromkeys(problems.found)),
    )


def _in_use(project: Project, attempted: set[str], documented: set[str]) -> list[Checklist]:
    names, built_in = checklist_ids(project), {path.stem for path in project.layers("checklists")[0]}
    first = [name for name in names if name == MAIN_CHECKLIST or name not in built_in or name in documented]
    chosen = []
    for name in sorted(names, key=lambda name: name not in first):
        if name in first or attempted:
            checklist = load_checklist(project, name)
            scenarios = {scenario for item in checklist.items.values() for scenario in item.scenarios}
            if name in first or attempted & scenarios:
                chosen.append(checklist)
                attempted = attempted - scenarios
    return chosen
