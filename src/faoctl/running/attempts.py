"""One recorded run of a case, from its leases to its last fact."""

from __future__ import annotations

import socket
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from typing import Any

from faoctl import codec
from faoctl.drivers import Connection, connect
from faoctl.engine.clock import VirtualClock
from faoctl.engine.context import RunContext
from faoctl.engine.protocols import Display, Event, Operator
from faoctl.engine.runner import run_case
from faoctl.engine.shared_setup import SharedSetup
from faoctl.engine.steps import AroundStep
from faoctl.engine.stop import Stop
from faoctl.errors import InputError, known_name
from faoctl.log import logged
from faoctl.record import Blocked, Record, RecordError
from faoctl.record.derived import attempts_of
from faoctl.record.leases import LEASE_LOST, Hold, refuse_if_taken
from faoctl.record.sites import note_subjects
from faoctl.record.versions import site_id
from faoctl.record.writer import AttemptWriter
from faoctl.results.attempts import attempt_verdict, case_key
from faoctl.results.cases import CaseState
from faoctl.results.checks import CaseVerdict, CheckResult, Outcome
from faoctl.results.entries import EventKind, Heading
from faoctl.results.history import held_noks
from faoctl.results.resuming import sections_to_resume
from faoctl.results.views import ResultView
from faoctl.running.logs import logs_used, objection_to_logs
from faoctl.running.pages import reachable
from faoctl.running.resuming import carried_results
from faoctl.running.versions import baseline_points, read_baseline, unrelated_subsystems
from faoctl.spec.model import Scenario
from faoctl.spec.project import Project
from faoctl.spec.resources import leased, resources
from faoctl.spec.snapshot import scenario_digest
from faoctl.text import Lang, Text

__all__ = ["AttemptReport", "Blocked", "Order", "check_order", "run_attempt"]

_RESUMED = Text(
    "This goes on from an earlier attempt: what has passed is not repeated.", "接续此前的测试：已通过的部分不再重复。"
)


@dataclass(frozen=True)
class Order:
    """What to run, in plain values: `Order(**json.loads(json.dumps(asdict(order))))` is the same order."""

    scenario: str
    subjects: Mapping[str, str] = field(default_factory=dict)  # role: id
    tester: str = ""
    permit: str = ""
    sections: Sequence[str] | None = None  # none: all
    campaign: str = ""
    cycle: int = 0  # of a soak; another cycle of the same campaign is no retest
    by_step: bool = False
    resume: bool = False  # leave out what has passed, if the case was left unfinished
    round: str = ""


@dataclass(frozen=True)
class AttemptReport:
    """How a recorded run went."""

    id: str
    case: Scenario
    outcome: Outcome
    state: CaseState | None  # among attempts that are as simulated or real as this one; none if the record has failed
    simulated: bool
    counts: bool  # false for a simulated attempt on a live or lab site
    sections_left: bool  # the case has others, which have not passed

    @property
    def verdict(self) -> CaseVerdict:
        return attempt_verdict(self.outcome.verdict, sections_left=self.sections_left)

    def to_json(self, lang: Lang = "en") -> dict[str, Any]:
        outcome = self.outcome
        return {
            "attempt": self.id,
            "scenario": self.case.id,
            "subjects": self.case.subject_ids,
            "verdict": self.verdict,
            "case_verdict": self.state.verdict if self.state else None,
            "deviations": [each.id for each in self.state.deviations if each.blocks] if self.state else [],
            "sections_owed": list(self.state.sections_owed) if self.state else None,
            "ending": outcome.ending,
            "reason": outcome.reason.say(lang),
            "simulated": self.simulated,
            "counts": self.counts,
            "open_debts": [{"undo": str(debt.undo), "text": debt.text.say(lang)} for debt in outcome.open_debts],
            "checks": [check_json(result, lang) for result in outcome.results.values()],
        }


def check_json(result: CheckResult, lang: Lang) -> dict[str, Any]:
    """As `run` and `rehearse` print it: in one language, and without its samples."""
    fields = codec.fields_of(ResultView.of(replace(result, samples=())), aliases=False)
    del fields["samples"]
    return {"id": result.check, **fields, "reason": result.reason.say(lang)}


def check_order(project: Project, record: Record, order: Order) -> Scenario:
    """The case, unless there is a reason not to start it: InputError for the order, Blocked for the railway."""
    case = _case(project, order)
    with record.database.reading() as connection:
        refuse_if_taken(record.database, connection, _resources(case))
    return case


def run_attempt(
    project: Project,
    record: Record,
    order: Order,
    *,
    operator: Operator,
    display: Display | None,
    stop: Stop,
    around_step: AroundStep | None = None,
    on_begin: Callable[[str], object] | None = None,
    last_check: Callable[[], object] = lambda: None,
    shared: SharedSetup | None = None,
) -> AttemptReport:
    """Raises as `check_order` does, before anything is sent. `on_begin` gets the attempt's id once it is recorded.

    `last_check` may still refuse with an InputError. It is called with the subjects held, so what it finds stays true.
    """

    def stop_once(why: Text) -> None:
        if not stop.requested:  # a second request would give up on a person's undo
            stop.request(why)

    case = _case(project, order)
    with (
        Hold(record.database, _resources(case), order.tester.strip(), case.id, on_loss=stop_once) as hold,
        reachable(record, hold.id, stop, operator),
        connect(project, case.subjects.values()) as connection,
    ):
        last_check()
        note_subjects(record)
        versions = read_baseline(record, case, connection)
        before = record.case_state(case.id, case.subject_ids, simulated=connection.simulated) if order.resume else None
        if owed := sections_to_resume(before):
            order = replace(order, sections=[name for name in _sections(case, order) if name in owed] or order.sections)
        heading = heading_of(record, order, case, versions.baseline, connection.simulated)
        carried = carried_results(record, case, heading, before)
        logs = partial(logs_used, record, hold.id, heading, versions.read, connection)
        writer = AttemptWriter(record.database, hold, heading, case, lambda: connection.simulated, logs)
        context = RunContext(connection, writer, operator, display, stop, project.site.kind == "live", order.by_step)
        for problem in versions.problems:
            context.warn(problem)
        if carried or (owed and len(heading.sections) < len(heading.sizes)):
            context.tell(Event(EventKind.BLOCK, _RESUMED))
        if on_begin:
            on_begin(writer.id)
        began, clock_began = time.monotonic(), connection.clock.now()
        outcome = run_case(
            case, context, sections=heading.sections, around_step=around_step, carried=carried, shared=shared
        )
        # What it would take on the railway: a simulator's clock runs fast, and a virtual one stands while people think.
        waited = time.monotonic() - began if isinstance(connection.clock, VirtualClock) else 0.0
        duration = connection.clock.now() - clock_began + waited
        outcome, sections_left = _end(record, heading, writer, hold, context, connection, outcome, duration)
        simulated = connection.simulated
    state = None
    with logged("the case's state was not read", RecordError):
        state = record.case_state(case.id, heading.subjects, simulated=simulated)
    return AttemptReport(writer.id, case, outcome, state, simulated, simulated == record.simulated, sections_left)


def _case(project: Project, order: Order) -> Scenario:
    case = project.case(order.scenario, order.subjects)
    _sections(case, order)
    baseline_points(project)
    check_permit(project, order.tester, order.permit)
    return case


def check_permit(project: Project, tester: str, permit: str) -> None:
    if project.site.kind == "live" and not (tester.strip() and permit.strip()):
        raise InputError(
            Text(
                "on a live site a run needs a named tester (--tester NAME) and a work permit (--permit REFERENCE)",
                "在正式线路上运行须注明测试员（--tester 姓名）和施工作业令（--permit 编号）",
            )
        )


def _sections(case: Scenario, order: Order) -> list[str]:
    known = [section.id for section in case.sections]
    chosen = {known_name(name, known, Text("section", "分段")) for name in order.sections or known}
    return [name for name in known if name in chosen]


def _resources(case: Scenario) -> frozenset[str]:
    return leased(resources(case), case.id)


@lru_cache(maxsize=16)
def _version(project: Project, scenario: str) -> str:
    """Of the files as this project read them, which is how they are run."""
    return scenario_digest(project.scenario(scenario))


def heading_of(record: Record, order: Order, case: Scenario, baseline: dict[str, str], simulated: bool) -> Heading:
    project = record.project
    with record.database.reading() as connection:
        before = attempts_of(connection, case_key(case.id, case.subject_ids, simulated))
    return Heading(
        scenario=case.id,
        title=case.title,
        subjects=case.subject_ids,
        kinds={role: subject.kind for role, subject in case.subjects.items()},
        version=_version(project, case.id),
        sizes={section.id: len(section.checks) for section in case.sections},
        sections=_sections(case, order),
        tester=order.tester.strip(),
        permit=order.permit.strip(),
        simulated=simulated,
        baseline=baseline,
        unrelated=unrelated_subsystems(project, case),
        resources=sorted(_resources(case)),
        campaign=order.campaign,
        cycle=order.cycle,
        host=socket.gethostname(),
        site=site_id(project.site),
        held_noks=held_noks(before, order.campaign, order.cycle),
        round=order.round,
        by_step=order.by_step,
    )


def _end(
    record: Record,
    heading: Heading,
    writer: AttemptWriter,
    hold: Hold,
    context: RunContext,
    connection: Connection,
    outcome: Outcome,
    duration: float,
) -> tuple[Outcome, bool]:
    """The outcome as it is recorded, and whether the case has other sections that have not passed."""
    sections_left = len(heading.sections) < len(heading.sizes)
    try:
        if (used := writer.note_logs()) and (why := objection_to_logs(record, writer.id, heading, used, outcome)):
            outcome = replace(outcome, disputed=True, reason=outcome.reason or why)
        if sections_left:
            look = partial(record.case_state, heading.scenario, heading.subjects, simulated=connection.simulated)
            state = record.database.persisting(look)
            sections_left = state is None or state.sections_left_after(heading.sections)
        for name, content in connection.evidence():
            try:
                writer.evidence(name, content)
            except InputError as error:
                context.warn(
                    Text("{name} was not kept: {why}", "{name} 未能保存：{why}").format(
                        name=name, why=error.problems[0].message
                    )
                )
        if not hold.confirm():
            outcome = outcome.failed(LEASE_LOST)
            context.warn(LEASE_LOST)
        writer.end(outcome, duration, sections_left=sections_left)
    except RecordError as error:
        context.warn(error.reason)
        return outcome.failed(error.reason), sections_left
    return outcome, sections_left
