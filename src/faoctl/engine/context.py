"""The links, record and people that one run uses, and the two ways in which it can end early."""

from __future__ import annotations

import logging
from collections.abc import Sequence
from dataclasses import dataclass, field

from faoctl.engine.protocols import Answer, Display, Event, Operator, Prompt, Recorder, Settlement, Skip, Wiring
from faoctl.engine.stop import Stop
from faoctl.results.checks import CheckResult, Ending
from faoctl.results.debts import Debt
from faoctl.results.entries import EventKind
from faoctl.spec.model import Check
from faoctl.spec.target import Target
from faoctl.text import Text

_log = logging.getLogger(__name__)


class Nobody:
    """The operator of an unattended run."""

    attended = False

    def ask(self, prompt: Prompt) -> None:
        pass

    def withdraw(self, prompt_id: str) -> None:
        pass

    def answers(self, timeout: float) -> Sequence[Answer]:
        return ()


class Unrecorded:
    """The recorder of a rehearsal."""

    def result(self, *results: CheckResult) -> None:
        pass

    def event(self, event: Event) -> None:
        pass

    def owe(self, debt: Debt) -> str:
        return ""

    def settle(self, debt_id: str, how: Settlement, by: str) -> None:
        pass

    def authorise(self, command: Target) -> None:
        pass

    def authorise_undo(self, debt: Debt) -> None:
        pass


@dataclass(frozen=True)
class RunContext:
    """The links, the record and the people of one run."""

    wiring: Wiring
    recorder: Recorder
    operator: Operator = field(default_factory=Nobody)
    display: Display | None = None
    stop: Stop = field(default_factory=Stop)
    live: bool = False  # each hazard command needs a person's consent
    by_step: bool = False  # one entry answers a step with its rows; see `by_step`

    def is_bound(self, target: Target) -> bool:
        return self.wiring.driver_for(target) is not None

    def tell(self, event: Event) -> None:
        self.recorder.event(event)
        self._show(event)

    def tell_if_possible(self, event: Event) -> None:
        """For the undo, which must go on without a record."""
        try:
            self.recorder.event(event)
        except Exception:
            _log.debug("an event was not recorded", exc_info=True)
        self._show(event)

    def warn(self, text: Text) -> None:
        self.tell_if_possible(Event(EventKind.WARNING, text))

    def commit(self, decided: Sequence[tuple[Check, CheckResult]], *, show: bool = True) -> None:
        """Record, and only then show."""
        self.recorder.result(*(result for _, result in decided))
        for check, result in decided if show else ():
            try:
                if self.display:
                    self.display.result(check, result)
            except Exception:
                _log.debug("a result was not shown", exc_info=True)

    def check_stop(self) -> None:
        if self.stop.requested:
            raise RunEnds(self.stop.reason, Ending.STOPPED)

    def _show(self, event: Event) -> None:
        try:
            if self.display:
                self.display.event(event)
        except Exception:  # a closed terminal, say
            _log.debug("an event was not shown", exc_info=True)


class SectionEnds(Exception):
    """This section cannot go on. The next one starts from its own setup, so it still runs."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason


class NobodyThere(SectionEnds):
    """The section needs a person, and the run is unattended."""


class RunEnds(SectionEnds):
    """No further section may start."""

    def __init__(self, reason: Text, ending: Ending = Ending.CUT_SHORT) -> None:
        super().__init__(reason)
        self.ending = ending


class Skipped(SectionEnds):
    """A person cannot do a step, and wants to go on after it or after its block."""

    def __init__(self, reason: Text, skip: Skip) -> None:
        super().__init__(reason)
        self.skip = skip


def declined(what: Text, answer: Answer | None) -> SectionEnds:
    """What follows when a person does not confirm an action."""
    note = Text(" ({why})", "（{why}）").format(why=answer.note) if answer and answer.note else ""
    if answer is None or answer.skip is Skip.STOP:
        return RunEnds(Text("not confirmed: {what}{note}", "未获确认：{what}{note}").format(what=what, note=note))
    message = Text("skipped by {by}: {what}{note}", "{by} 跳过：{what}{note}")
    return Skipped(message.format(by=answer.by, what=what, note=note), answer.skip)
