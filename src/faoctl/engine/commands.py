"""Sends commands once, writes debts before it does, and pays them. The contract is in docs/abort-and-undo.md."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass

from faoctl.engine.context import NobodyThere, RunContext, RunEnds
from faoctl.engine.judging import NEEDS_A_PERSON
from faoctl.engine.people import People
from faoctl.engine.protocols import Driver, Event, NotSent, PromptKind, Reply, Settlement
from faoctl.engine.readback import READBACK_TIME, Readback
from faoctl.engine.watch import Watcher, failure
from faoctl.results.debts import Debt
from faoctl.results.entries import EventKind
from faoctl.spec.model import Action, Call
from faoctl.spec.target import Target
from faoctl.text import EMPTY, Text

PATIENCE_WHEN_STOPPED = 300.0  # wall-clock seconds that a stopped run waits for a person's undo


class CommandFailed(RunEnds):
    """Nobody knows whether the command was carried out."""


@dataclass(eq=False)
class _Owed:
    id: str
    debt: Debt
    undo: Call
    shows_by: float = -math.inf  # until then, the command itself may be yet to show on the undo's readback point
    tried: bool = False  # the undo went out, and is never sent again by this run
    done: tuple[Settlement, str] | None = None  # how and by whom, while the readback is still to come


class Commands:
    def __init__(self, context: RunContext, people: People, watcher: Watcher) -> None:
        self._context, self._people = context, people
        self._clock = context.wiring.clock
        self._readback = Readback(context.wiring, watcher)
        self._owed: list[_Owed] = []
        self._undos: set[Target] = set()  # they lead back to how things were, so nothing is owed for them

    @property
    def open_debts(self) -> tuple[Debt, ...]:
        return tuple(owed.debt for owed in self._owed)

    def adopt(self, debt_id: str, debt: Debt, undo: Call) -> None:
        """Take over a debt of an earlier attempt."""
        self._owed.append(_Owed(debt_id, debt, undo))

    def refuse_if_nobody_can(self, actions: Iterable[Action]) -> None:
        """An unattended run starts no list of actions that it could not finish, or could not take back."""
        for action in () if self._people.attended else actions:
            calls = (action, action.undo or action) if isinstance(action, Call) else ()
            if not calls or any(map(self._needs_person, calls)):
                raise NobodyThere(Text("{why}: {what}", "{why}：{what}").format(why=NEEDS_A_PERSON, what=action.text))

    def perform(self, action: Action, begins: Callable[[], object] = lambda: None) -> tuple[float, float, bool]:
        """Returns the earliest and latest time of the action, and whether a person did it.

        `begins` is called once consent is given and the debt written: nothing before it can be the action's effect.
        """
        self._context.check_stop()
        if not isinstance(action, Call):
            begins()
            self._have_done(PromptKind.INSTRUCTION, action.text, "")
            return self._clock.now(), self._clock.now(), True
        driver = self._context.wiring.driver_for(action.target)
        if driver and self._needs_person(action):
            self._have_done(PromptKind.HAZARD, action.text, action.command.discipline)
        repaid = self._owing(action.target)
        self._look_before_undo(repaid)
        new = None
        if not repaid:
            self._authorise(action)
            new = self._owe(action)
        if driver:
            self._context.tell(Event(EventKind.COMMAND, action.text))
        if self._context.stop.requested:  # while the record was being written
            self._cancel(new)
            self._context.check_stop()
        begins()
        by, lo = "", self._clock.now()
        try:
            if driver:
                self._send(driver, action, repaid, new)
            else:
                by = self._have_done(PromptKind.INSTRUCTION, action.text, action.command.discipline)
        finally:
            hi = self._clock.now()
            if new:
                new.shows_by = hi + READBACK_TIME
        for owed in repaid:
            owed.tried, owed.done = True, (Settlement.SENT if driver else Settlement.BY_PERSON, by)
        return lo if driver else hi, hi, driver is None

    def settle_done(self) -> None:
        """Close the debts whose undo was a step of the scenario, once their readback agrees."""
        for owed in [owed for owed in self._owed if owed.done]:
            if why := self._settle(owed):
                raise RunEnds(_unpaid(owed, why))

    def pay_all(self) -> None:
        """Last debt first. Nothing that goes wrong with one keeps the next from being tried."""
        stop = self._context.stop
        allowed = max(stop.requests, 1)  # the request that ended the run, or one that comes now, does not end the undo
        began = time.monotonic()

        def give_up() -> bool:
            return stop.requests > allowed or (stop.requested and time.monotonic() - began > PATIENCE_WHEN_STOPPED)

        for owed in self._owed[::-1]:
            if owed.tried and not owed.done:
                continue
            try:
                why = (EMPTY if owed.done else self._undo(owed, give_up)) or self._settle(owed)
            except Exception as error:
                why = failure(error)
            if why:
                self._context.warn(_unpaid(owed, why))

    def _needs_person(self, call: Call) -> bool:
        return self._context.wiring.driver_for(call.target) is None or (self._context.live and call.command.hazard)

    def _owing(self, undo: Target) -> list[_Owed]:
        return [owed for owed in self._owed if owed.undo.target == undo and not owed.tried]

    def _authorise(self, call: Call) -> None:
        try:
            self._context.recorder.authorise(call.target)
        except NotSent as error:
            raise RunEnds(error.reason) from None

    def _owe(self, call: Call) -> _Owed | None:
        if call.undo is None or call.target in self._undos:
            return None
        self._undos.add(call.undo.target)
        for owed in self._owed:
            if owed.undo.target == call.undo.target and owed.done:  # undone and applied again within one step
                owed.tried, owed.done = False, None
        debt = Debt(call.undo.target, call.target, call.undo.text)
        self._owed.append(_Owed(self._context.recorder.owe(debt), debt, call.undo))
        return self._owed[-1]

    def _cancel(self, new: _Owed | None) -> None:
        if new:
            self._owed.remove(new)
            self._context.recorder.settle(new.id, Settlement.NOT_OWED, "")

    def _look_before_undo(self, debts: list[_Owed]) -> None:
        """Once a command has been seen to show, a readback that shows it gone is evidence of the undo."""
        with suppress(Exception):  # whatever goes wrong here, the undo is sent
            if any(owed.shows_by > self._clock.now() for owed in debts) and self._readback.is_applied(debts[0].undo):
                for owed in debts:
                    owed.shows_by = -math.inf

    def _send(self, driver: Driver, call: Call, repaid: list[_Owed], new: _Owed | None) -> None:
        for owed in repaid:
            owed.tried = True
        try:
            driver.send(call.target)
        except NotSent as error:
            for owed in repaid:
                owed.tried = False
            self._cancel(new)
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

    def _undo(self, owed: _Owed, give_up: Callable[[], bool]) -> Text:
        """Why it could not be done; empty if it was."""
        undo, by = owed.undo, ""
        same = self._owing(undo.target)  # a command that was given twice is taken back once
        for each in same:
            each.tried = True
        self._context.recorder.authorise_undo(owed.debt)
        self._look_before_undo(same)
        driver = self._context.wiring.driver_for(undo.target)
        if self._needs_person(undo):
            if not self._people.attended:
                return NEEDS_A_PERSON
            kind = PromptKind.HAZARD if driver else PromptKind.UNDO
            answer = self._people.confirm(kind, undo.text, undo.command.discipline, give_up)
            if not answer or answer.reply is not Reply.DONE:
                return Text("nobody confirmed it", "无人确认")
            by = answer.by
        if driver:
            driver.send(undo.target)
        for each in same:
            each.done = (Settlement.SENT if driver else Settlement.BY_PERSON, by)
        return EMPTY

    def _settle(self, owed: _Owed) -> Text:
        done, owed.done = owed.done, None
        if done is None:
            return EMPTY
        shows_by = max(each.shows_by for each in self._owed if each.undo.target == owed.undo.target)
        if why := self._readback.objection(owed.undo, shows_by):
            return why
        self._context.recorder.settle(owed.id, *done)
        self._owed.remove(owed)
        self._context.tell_if_possible(Event(EventKind.UNDONE, owed.undo.text, done[1]))
        return EMPTY


def _unpaid(owed: _Owed, why: Text) -> Text:
    return Text("still to be undone: {what}: {why}", "尚未恢复：{what}：{why}").format(what=owed.undo.text, why=why)
