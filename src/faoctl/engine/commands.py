"""Sends commands once, and has their debts written before it does. The contract is in docs/abort-and-undo.md."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from faoctl.engine.context import NobodyThere, RunContext, RunEnds
from faoctl.engine.debts import Debts, Owed
from faoctl.engine.judging import NEEDS_A_PERSON
from faoctl.engine.people import People
from faoctl.engine.protocols import Driver, Event, NotSent, PromptKind, Reply, Settlement
from faoctl.engine.readback import READBACK_TIME
from faoctl.engine.watch import failure
from faoctl.results.entries import EventKind
from faoctl.spec.model import Action, Call
from faoctl.text import Text


class CommandFailed(RunEnds):
    """Nobody knows whether the command was carried out."""


class Commands:
    """Performs the actions of one run, on a link or through a person."""

    def __init__(self, context: RunContext, people: People, debts: Debts) -> None:
        self._context, self._people, self._debts = context, people, debts
        self._clock = context.wiring.clock

    def refuse_if_nobody_can(self, actions: Iterable[Action]) -> None:
        """An unattended run starts no list of actions that it could not finish, or could not take back."""
        for action in () if self._people.attended else actions:
            calls = (action, action.undo or action) if isinstance(action, Call) else ()
            if not calls or any(map(self._needs_person, calls)) or not self._debts.can_undo(calls[0]):
                raise NobodyThere(Text("{why}: {what}", "{why}：{what}").format(why=NEEDS_A_PERSON, what=action.text))

    def perform(self, action: Action, begins: Callable[[], object] = lambda: None) -> tuple[float, float, bool]:
        """Returns the earliest and latest time of the action, and whether a person did it.

        `begins` is called once consent is given and the debt written: nothing before it can be the action's effect.
        Nothing is written after the action, so that the caller can first note the time and then `Debts.note_replies`.
        """
        self._context.check_stop()
        if not isinstance(action, Call):
            begins()
            self._have_done(PromptKind.INSTRUCTION, action.text, "")
            return self._clock.now(), self._clock.now(), True
        debts, driver = self._debts, self._context.wiring.driver_for(action.target)
        if driver and self._needs_person(action):
            self._have_done(PromptKind.HAZARD, action.text, action.command.discipline)
        repaid = debts.repaid_by(action.target)
        debts.look_before_undo(repaid)
        new = None
        if not repaid:
            self._authorise(action)
            new = debts.owe(action)
        pulse = debts.owe_pulse(action)
        if driver:
            self._context.tell(Event(EventKind.COMMAND, action.text))
        if self._context.stop.requested:  # while the record was being written
            debts.cancel(pulse, new)
            self._context.check_stop()
        begins()
        by, lo = "", self._clock.now()
        try:
            if driver:
                self._send(driver, action, repaid, pulse, new)
            else:
                by = self._have_done(PromptKind.INSTRUCTION, action.text, action.command.discipline)
        finally:
            hi = self._clock.now()
            if new:
                new.shows_by = hi + READBACK_TIME
        for owed in filter(None, (*repaid, pulse)):
            owed.tried, owed.done = True, (Settlement.SENT if driver else Settlement.BY_PERSON, by)
        return lo if driver else hi, hi, driver is None

    def _needs_person(self, call: Call) -> bool:
        return self._context.wiring.driver_for(call.target) is None or (self._context.live and call.command.hazard)

    def _authorise(self, call: Call) -> None:
        try:
            self._context.recorder.authorise(call.target)
        except NotSent as error:
            raise RunEnds(error.reason) from None

    def _send(self, driver: Driver, call: Call, repaid: list[Owed], *new: Owed | None) -> None:
        for owed in repaid:
            owed.tried = True
        try:
            driver.send(call.target)
        except NotSent as error:
            for owed in repaid:
                owed.tried = False
            self._debts.cancel(*new)
            message = Text("'{what}' was not sent: {why}", "“{what}”未发出：{why}")
            raise CommandFailed(message.format(what=call.text, why=error.reason)) from None
        except Exception as error:
            message = Text(
                "'{what}' was not confirmed, and may have been carried out: {why}",
                "“{what}”未获确认，可能已被执行：{why}",
            )
            raise CommandFailed(message.format(what=call.text, why=failure(error))) from None

    def _have_done(self, kind: PromptKind, text: Text, discipline: str) -> str:
        """The name of the person who did or allowed it."""
        answer = self._people.confirm(kind, text, discipline, lambda: self._context.stop.requested)
        if answer and answer.reply is Reply.DONE:
            self._context.tell(Event(EventKind.CONFIRMED, text, answer.by))
        if kind is PromptKind.HAZARD or not answer:
            self._context.check_stop()
        if not answer or answer.reply is not Reply.DONE:
            note = f" ({answer.note})" if answer and answer.note else ""
            raise RunEnds(Text("not confirmed: {what}{note}", "未获确认：{what}{note}").format(what=text, note=note))
        return answer.by
