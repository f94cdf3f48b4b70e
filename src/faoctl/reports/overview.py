"""How the whole site stands: what `status` prints, and what a report opens with."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from faoctl.errors import Problem, Problems
from faoctl.planning import checklist_ids, load_checklist
from faoctl.planning.library import departure
from faoctl.record import Lease, OpenDebt, Record
from faoctl.record.attachments import documents
from faoctl.record.punch import punch_items
from faoctl.results.attempts import Attempt
from faoctl.results.cases import CaseState
from faoctl.results.checklists import Progress
from faoctl.results.checks import CaseVerdict
from faoctl.results.deviations import Deviation, DeviationKind, DeviationState
from faoctl.results.punch import PunchItem, PunchStage, PunchState
from faoctl.results.signing import SignOff
from faoctl.results.views import checklist_view, item_view
from faoctl.running.acceptance import checklist_progress, sign_offs
from faoctl.running.deviations import site_deviations
from faoctl.spec.checklists import Checklist
from faoctl.spec.project import Project
from faoctl.spec.site import Site

MAIN_CHECKLIST = "joint-commissioning"


@dataclass(frozen=True)
class Overview:
    """The whole site at one instant."""

    site: Site
    checklists: Sequence[Progress]
    cases: Sequence[CaseState]
    not_counted: Sequence[CaseState]  # of other sites: simulated ones, a lab's, or another line's
    unfinished: Sequence[Attempt]  # running or interrupted
    debts: Sequence[OpenDebt]
    leases: Sequence[Lease]
    punch: Sequence[PunchItem]
    deviations: Sequence[Deviation]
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

    @property
    def fixed_punch(self) -> Sequence[PunchItem]:
        """The open items that are ready for retest."""
        return [item for item in self.punch if item.stage is PunchStage.FIXED]

    @property
    def overdue_punch(self) -> Sequence[PunchItem]:
        return [item for item in self.punch if item.overdue]

    @property
    def unapproved(self) -> Sequence[Deviation]:
        """A renaming that was rejected is over and done with."""
        left = (each for each in self.deviations if each.kind is not DeviationKind.RENAMED_LINE)
        return [each for each in left if each.state is not DeviationState.APPROVED]

    def to_json(self) -> dict[str, Any]:
        """For `codec.dumps`."""
        return {
            "site": {"name": self.site.name.to_json(), "kind": self.site.kind},
            "simulated": self.simulated,
            "checklists": [checklist_view(each) for each in self.checklists],
            "items": [item_view(each.checklist.id, item) for each in self.checklists for item in each.items.values()],
            "cases": self.cases,
            "not_counted": [
                {"scenario": case.scenario, "subjects": case.subjects, "simulated": case.simulated, "site": case.site}
                for case in self.not_counted
            ],
            "attempts": self.unfinished,
            "debts": [debt.to_json() for debt in self.debts],
            "leases": [lease.to_json() for lease in self.leases],
            "punch": self.punch,
            "deviations": self.deviations,
            "baseline": self.baseline,
            "sign_offs": self.sign_offs,
            "problems": [problem.say("en") for problem in self.problems],
        }


def overview(record: Record, checklists: Collection[str] = ()) -> Overview:
    """Of the named checklists; by default the main one, the project's own, and those that other results belong to."""
    project, now, attached = record.project, record.standing(), documents(record)
    cases, punch = now.states, punch_items(record, now)
    named = {each.checklist for each in attached} | {each.checklist for each in punch}
    chosen = [load_checklist(project, name) for name in dict.fromkeys(checklists)]
    problems, standings = Problems(), []
    with problems.collect():
        for checklist in chosen or _in_use(project, {case.scenario for case in cases}, named):
            with problems.collect():
                standings.append(checklist_progress(record, checklist, now))
    return Overview(
        site=project.site,
        checklists=standings,
        cases=cases,
        not_counted=record.not_counted(),
        unfinished=record.attempts(unfinished=True),
        debts=record.open_debts(),
        leases=record.leases(),
        punch=punch,
        deviations=site_deviations(record, now, standings),
        baseline=now.decisions.baseline.versions,
        sign_offs=[each for standing in standings for each in sign_offs(record, standing)],
        problems=list(dict.fromkeys(problems.found)),
    )


def _in_use(project: Project, attempted: set[str], documented: set[str]) -> list[Checklist]:
    names, built_in = checklist_ids(project), {path.stem for path in project.layers("checklists")[0]}
    # What site.yaml or an own file changes in a checklist is listed, and can be approved, before its first test.
    excused = {key[0] for key in project.site.excuses if key[1:]}
    touched = {MAIN_CHECKLIST, *documented, *excused, *(name for name in built_in if departure(project, name))}
    first = [name for name in names if name in touched or name not in built_in]
    chosen = []
    for name in sorted(names, key=lambda name: name not in first):
        if name in first or attempted:
            checklist = load_checklist(project, name)
            scenarios = {scenario for item in checklist.items.values() for scenario in item.scenarios}
            if name in first or attempted & scenarios:
                chosen.append(checklist)
                attempted = attempted - scenarios
    return chosen
