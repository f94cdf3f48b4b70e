"""A step as a task run, and verdicts as Prefect's states."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextvars import ContextVar
from typing import Any

from prefect import task
from prefect.cache_policies import NO_CACHE
from prefect.client.schemas import State
from prefect.context import FlowRunContext
from prefect.exceptions import PrefectSignal
from prefect.states import Completed, Failed

from faoctl.engine.steps import AroundStep
from faoctl.orchestration.session import Session
from faoctl.results.checks import PASSING, CaseVerdict, CheckResult, Verdict, case_verdict
from faoctl.spec.model import Step
from faoctl.text import Lang

_NAME_LENGTH = 120
_running: ContextVar[tuple[Step, Callable[[], Sequence[CheckResult]]]] = ContextVar("step")


def verdict_state(verdict: CaseVerdict, message: str = "") -> State[Any]:
    """Only an OK is green."""
    if verdict is CaseVerdict.OK:
        return Completed(message=message or None)
    return Failed(name=verdict.value, message=message or None)


def steps_as_tasks(session: Session, lang: Lang) -> AroundStep:
    def around(step: Step, run: Callable[[], Sequence[CheckResult]]) -> None:
        if FlowRunContext.get() is None or not session.reachable:
            return  # the engine runs the step itself
        token = _running.set((step, run))
        try:
            step_task(f"{step.number}. {step.action.say(lang)}"[:_NAME_LENGTH], return_state=True)
        except PrefectSignal:
            pass  # a suspended flow run; the session stops the case in good order
        finally:
            _running.reset(token)

    return around


# Equal inputs must never stand in for a step, and a command is never sent again.
@task(name="step", task_run_name="{action}", cache_policy=NO_CACHE, persist_result=False, retries=0)
def step_task(action: str) -> State[Any]:
    step, run = _running.get()
    found = {result.check: result.verdict for result in run()}
    verdicts = {check.id: found.get(check.id, Verdict.NOT_RUN) for check in step.checks}
    faulted = [f"{name}: {verdict}" for name, verdict in verdicts.items() if verdict not in PASSING]
    return verdict_state(case_verdict(verdicts.values()) if verdicts else CaseVerdict.OK, ", ".join(faulted))
