"""A round: one routine on many subjects, after one setup and under one permit."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from faoctl.engine.shared_setup import SharedSetup
from faoctl.errors import InputError
from faoctl.planning.library import checklist_ids, load_checklist, scope_of
from faoctl.record import Record
from faoctl.record.facts import new_id
from faoctl.results.checks import CaseVerdict, Ending
from faoctl.results.items import Met
from faoctl.running.attempts import AttemptReport, Order
from faoctl.spec.checklists import Term
from faoctl.spec.model import Scenario
from faoctl.spec.project import Project
from faoctl.spec.target import Subject
from faoctl.text import Text

RunOne = Callable[[Order, SharedSetup], AttemptReport]


def round_cases(project: Project, scenario: str, on: Mapping[str, str], only: Sequence[str] = ()) -> list[Scenario]:
    """A case for each subject of the round, in the site's order, which is the walking order."""
    shown = project.scenario(project.scenario_id(scenario))
    if not shown.round_role:
        message = Text(
            "{id} is not tested in rounds; use 'faoctl run'. 'faoctl list --family routine' lists the routines",
            "{id} 不按轮测试；请用“faoctl run”。“faoctl list --family routine”可列出各例行测试",
        )
        raise InputError(message.format(id=shown.id))
    role = next(role for role in shown.roles if role.name == shown.round_role)
    typed = [*only, *filter(None, [on.get(role.name)])]
    wanted = {project.case(shown.id, {**on, role.name: name}).subjects[role.name].id for name in typed}
    ids = [each.id for each in project.site.candidates(role) if not wanted or each.id in wanted]
    if not ids:
        raise InputError(Text("the site lists no '{kind}'", "现场文件中没有“{kind}”").format(kind=role.kind))
    return [project.case(shown.id, {**on, role.name: name}) for name in ids]


def still_owed(record: Record, cases: Sequence[Scenario]) -> list[Scenario]:
    """So a round that was stopped goes on at the next subject, and a second round retests only what failed.

    A subject that the checklists owe nothing more for, since its full table has passed, is left out too.
    """
    project, routine, states = record.project, cases[0].id, record.case_states()
    items = ((name, item) for name in checklist_ids(project) for item in load_checklist(project, name).items.values())
    scopes = [scope_of(project, name, item) for name, item in items if routine in item.scenarios]
    kind = varying(cases[0]).kind
    mets = [
        Met.by(demand, [state for state in states if state.scenario in demand.roles])
        for scope in scopes
        for demand in scope.demands
        if routine in demand.roles and Term(kind) in demand.terms
    ]
    own = {frozenset(state.subjects.items()): state for state in states if state.scenario == routine}

    def is_owed(subjects: Mapping[str, str]) -> bool:
        if (state := own.get(frozenset(subjects.items()))) and (state.done or state.failed):
            return not state.done
        return not (mets and all(met.is_run(routine, subjects) for met in mets))

    return [case for case in cases if is_owed(case.subject_ids)]


def run_round(cases: Sequence[Scenario], order: Order, run_one: RunOne) -> Iterator[AttemptReport]:
    """Each subject gets an attempt of its own. A NOK or a skipped subject does not end the round.

    It may have left the train in another state, though, so the setup is then done again.
    """
    shared, order = SharedSetup(), replace(order, round=order.round or new_id())
    for case in cases:
        report = run_one(replace(order, subjects=case.subject_ids), shared)
        yield report
        if report.outcome.ending is Ending.FAILED or not (report.outcome.may_go_on and shared.stands):
            return
        if report.outcome.verdict is not CaseVerdict.OK:
            shared = SharedSetup()


def varying(case: Scenario) -> Subject:
    """The subject that sets this case of a round apart from the others."""
    return case.subjects[case.round_role]
