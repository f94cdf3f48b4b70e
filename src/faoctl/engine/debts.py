"""What one run owes: writes each debt before its command is sent, and pays it. See docs/abort-and-undo.md."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Collection
from contextlib import nullcontext
from dataclasses import dataclass, replace
from typing import NamedTuple

from faoctl.engine.by_step import undo_key
from faoctl.engine.context import RunContext, RunEnds
from faoctl.engine.judging import NEEDS_A_PERSON
from faoctl.engine.people import People
from faoctl.engine.prompts import new_id
from faoctl.engine.protocols import (
    Addressed,
    Driver,
    Event,
    NotSent,
    Prompt,
    PromptKind,
    Pulsing,
    Reply,
    Settlement,
)
from faoctl.engine.readback import Readback
from faoctl.engine.stop import Stop
from faoctl.engine.watch import failure
from faoctl.log import logged
from faoctl.results.debts import Debt
from faoctl.results.entries import EventKind
from faoctl.spec.model import Call
from faoctl.spec.target import Target
from faoctl.text import EMPTY, Text

PATIENCE_WHEN_STOPPED = 300.0  # wall-clock seconds that a stopped run waits for a person's undo

PAID_BY_SIMULATOR = Text(
    "it is owed on the real line, but its link leads to a simulator or a log",
    "该操作须在真实线路上恢复，但其链路连接的是仿真器或日志",
)
_NOT_CONFIRMED = Text("nobody confirmed it", "无人确认")
_ONLY_OURS = Text(
    "Take back only what this test did. If it was already so before the test, leave it as it is and confirm.",
    "只恢复本次测试所做的改动。若测试前即为该状态，请保持原状并确认。",
)


class LeftDebt(NamedTuple):
    """A debt that an earlier attempt left."""

    id: str
    debt: Debt
    undo: Call
    question: Text = EMPTY  # what a person must confirm before the undo is sent


@dataclass(eq=False)
class Owed:
    """An open debt, and how far this run has got with it."""

    id: str  # empty if the record could not be written
    debt: Debt
    undo: Call
    question: Text = EMPTY
    own: bool = True  # made by this run, on the links that it has now
    shows_by: float = -math.inf  # until then, the command itself may be yet to show on the undo's readback point
    tried: bool = False  # the undo went out, and is never sent again by this run
    done: tuple[Settlement, str] | None = None  # how and by whom, while the readback is still to come


class Debts:
    """The open debts of one run, oldest first."""

    def __init__(self, context: RunContext, people: People, readback: Readback) -> None:
        self._context, self._people, self._readback = context, people, readback
        self._wiring = context.wiring
        self._addressed = context.wiring if isinstance(context.wiring, Addressed) else None
        self._owed: list[Owed] = []
        self._undos: set[Target] = set()  # they lead back to how things were, so nothing is owed for them
        self._confirmed: dict[Text, str] = {}  # by question, who said yes; empty for a no

    @property
    def open(self) -> tuple[Debt, ...]:
        return tuple(owed.debt for owed in self._owed)

    @property
    def undos(self) -> frozenset[Target]:
        return frozenset(self._undos)

    def adopt(self, left: LeftDebt) -> None:
        self._owed.append(Owed(*left, own=False))

    def is_real(self, target: Target) -> bool:
        return self._addressed is not None and self._addressed.is_real(target)

    def can_undo(self, call: Call) -> bool:
        """False if the command would change the real line, and its undo only a simulator."""
        return call.undo is None or not self._only_pretends(self.is_real(call.target), call.undo.target)

    def repaid_by(self, command: Target) -> list[Owed]:
        """The debts that are paid when the scenario itself gives this command."""
        return [
            owed for owed in self._owing(command, pulse=False) if not self._only_pretends(self._real(owed), command)
        ]

    def owe(self, call: Call) -> Owed | None:
        if call.undo is None or call.target in self._undos:
            return None
        self._undos.add(call.undo.target)
        for owed in self._owed:
            if owed.undo.target == call.undo.target and owed.done and not owed.debt.pulse:
                owed.tried, owed.done = False, None  # undone and applied again within one step
        debt = self._placed(Debt(call.undo.target, call.target, call.undo.text))
        self._owed.append(Owed(self._context.recorder.owe(debt), debt, call.undo))
        return self._owed[-1]

    def owe_pulse(self, call: Call, *, needs_record: bool = True) -> Owed | None:
        """For a command that switches an output on and off again."""
        if not self._pulser(call.target):
            return None
        text = Text("Release the output that was pulsed for '{what}'", "复位“{what}”的脉冲输出").format(what=call.text)
        owed = Owed("", self._placed(Debt(call.target, call.target, text, pulse=True)), call)
        with nullcontext() if needs_record else logged("a pulse was not recorded"):
            owed.id = self._context.recorder.owe(owed.debt)
        self._owed.append(owed)
        return owed

    def cancel(self, *new: Owed | None) -> None:
        """Their command never left."""
        cancelled = list(filter(None, new))
        for owed in cancelled:
            self._owed.remove(owed)
        for owed in cancelled:
            self._write_off(owed.id, Settlement.NOT_OWED, "")

    def note_replies(self) -> None:
        """Write down what the replies have shown: that a pulse is over, or that a link leads to a served simulator."""
        for owed in self._owed[:]:
            if owed.debt.pulse and owed.done:
                self._settle(owed)
            elif owed.debt.real and not self._real(owed):
                former, debt = owed.id, replace(owed.debt, real=False)
                owed.id, owed.debt = self._context.recorder.owe(debt), debt
                self._write_off(former, Settlement.NOT_OWED, "")

    def look_before_undo(self, debts: list[Owed]) -> None:
        """Once a command has been seen to show, a readback that shows it gone is evidence of the undo."""
        with logged("the readback was not read"):  # whatever goes wrong here, the undo is sent
            early = any(owed.shows_by > self._wiring.clock.now() for owed in debts)
            if early and self._readback.is_applied(debts[0].undo, self._real(debts[0])):
                for owed in debts:
                    owed.shows_by = -math.inf

    def settle_done(self) -> None:
        """Close the debts whose undo was a step of the scenario, once their readback agrees."""
        for owed in [owed for owed in self._owed if owed.done]:
            if why := self._settle(owed):
                raise RunEnds(_unpaid(owed, why))

    def so_far(self) -> frozenset[Owed]:
        return frozenset(self._owed)

    def pay_all(self, but: Collection[Owed] = ()) -> None:
        """Last debt first. Nothing that goes wrong with one keeps the next from being tried."""
        give_up, seen = _patience(self._context.stop), set(but)
        while owed := next((each for each in reversed(self._owed) if each not in seen), None):  # a pulse adds one
            seen.add(owed)
            if owed.tried and not owed.done:
                continue
            try:
                why = (EMPTY if owed.done else self._undo(owed, give_up)) or self._settle(owed)
            except Exception as error:
                why = failure(error)
            if why:
                self._context.warn(_unpaid(owed, why))
        with logged("a debt was not brought up to date"):
            self.note_replies()

    def _owing(self, undo: Target, *, pulse: bool) -> list[Owed]:
        return [owed for owed in self._owed if (owed.undo.target, owed.debt.pulse) == (undo, pulse) and not owed.tried]

    def _placed(self, debt: Debt) -> Debt:
        if self._addressed is None:
            return debt
        address = self._addressed.address_of(debt.undo) or self._addressed.address_of(debt.cause)
        return replace(debt, address=address, real=self._addressed.is_real(debt.cause))

    def _real(self, owed: Owed) -> bool:
        return bool(owed.debt.real) and (not owed.own or self.is_real(owed.debt.cause))

    def _only_pretends(self, real: bool, undo: Target) -> bool:
        return real and self._wiring.driver_for(undo) is not None and not self.is_real(undo)

    def _pulser(self, command: Target) -> Pulsing | None:
        driver = self._wiring.driver_for(command) if self._addressed else None
        return driver if isinstance(driver, Pulsing) and driver.pulses(command) else None

    def _payer(self, owed: Owed) -> Driver | None:
        """The link that can pay the debt; without one, a person must."""
        undo = owed.undo.target
        if self._only_pretends(self._real(owed), undo) or (owed.debt.pulse and not self._pulser(undo)):
            return None
        return self._wiring.driver_for(undo)

    def _undo(self, owed: Owed, give_up: Callable[[], bool]) -> Text:
        """Why it could not be done; empty if it was."""
        undo, pulse, by = owed.undo, owed.debt.pulse, ""
        same = self._owing(undo.target, pulse=pulse)  # a command that was given twice is taken back once
        for each in same:
            each.tried = True
        self._context.recorder.authorise_undo(owed.debt)
        self.look_before_undo(same)
        driver = self._payer(owed)
        if driver and owed.question:
            if owed.question not in self._confirmed:
                self._confirmed[owed.question] = self._ask(PromptKind.HAZARD, owed.question, undo, give_up)
            if not (by := self._confirmed[owed.question]):
                return _NOT_CONFIRMED
        if driver is None or (self._context.live and undo.command.hazard and not pulse):
            if not self._people.attended:
                return NEEDS_A_PERSON
            unchecked = not (driver or pulse or self._readback.bound(undo, self._real(owed)))
            kind, text = PromptKind.HAZARD if driver else PromptKind.UNDO, owed.debt.text if pulse else undo.text
            if not (by := self._ask(kind, text, undo, give_up, _ONLY_OURS if unchecked else EMPTY)):
                return _NOT_CONFIRMED
        if driver and pulse and (pulser := self._pulser(undo.target)):
            pulser.end_pulse(undo.target)
        elif driver:
            self._send(driver, undo)
        for each in same:
            each.done = (Settlement.SENT if driver else Settlement.BY_PERSON, by)
        return EMPTY

    def _ask(self, kind: PromptKind, text: Text, undo: Call, give_up: Callable[[], bool], detail: Text = EMPTY) -> str:
        """The name of the person who said yes, if one did."""
        key = undo_key(self._people.section, undo.target)
        answer = self._people.confirm(Prompt(new_id(), kind, text, detail, undo.command.discipline, key=key), give_up)
        return answer.by if answer and answer.reply is Reply.DONE else ""

    def _send(self, driver: Driver, undo: Call) -> None:
        pulse = self.owe_pulse(undo, needs_record=False)
        try:
            driver.send(undo.target)
        except NotSent:
            with logged("the debt of a pulse was not cancelled"):
                self.cancel(pulse)
            raise
        if pulse:
            pulse.tried, pulse.done = True, (Settlement.SENT, "")
            with logged("a pulse was not settled"):  # it stays open, as it does in the record
                self._settle(pulse)

    def _settle(self, owed: Owed) -> Text:
        done, owed.done = owed.done, None
        if done is None:
            return EMPTY
        real = self._real(owed)
        if done[0] is Settlement.SENT and self._only_pretends(real, owed.undo.target):
            return PAID_BY_SIMULATOR  # a served one, which has shown itself only in its reply
        shows_by = max(each.shows_by for each in self._owed if each.undo.target == owed.undo.target)
        if not owed.debt.pulse and (why := self._readback.objection(owed.undo, real, shows_by)):
            return why
        self._write_off(owed.id, *done)
        self._owed.remove(owed)
        if not (owed.debt.pulse and owed.own):
            text = owed.debt.text if owed.debt.pulse else owed.undo.text
            self._context.tell_if_possible(Event(EventKind.UNDONE, text, done[1]))
        return EMPTY

    def _write_off(self, debt_id: str, how: Settlement, by: str) -> None:
        if debt_id:
            self._context.recorder.settle(debt_id, how, by)


def _patience(stop: Stop) -> Callable[[], bool]:
    """Says when to give up on a person. The time counts from the stop, however long the undo has waited before."""
    allowed = max(stop.requests, 1)  # the request that ended the run, or one that comes now, does not end the undo
    stopped_at = math.inf

    def give_up() -> bool:
        nonlocal stopped_at
        if stop.requested:
            stopped_at = min(stopped_at, time.monotonic())
        return stop.requests > allowed or time.monotonic() - stopped_at > PATIENCE_WHEN_STOPPED

    return give_up


def _unpaid(owed: Owed, why: Text) -> Text:
    return Text("still to be undone: {what}: {why}", "待恢复：{what}：{why}").format(what=owed.debt.text, why=why)
