"""Sends commands once, and has their debts written before it does. The contract is in docs/abort-and-undo.md."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from faoctl.engine.by_step import Entry
from faoctl.engine.context import NobodyThere, RunContext, RunEnds, declined
from faoctl.engine.debts import Debts, Owed
from faoctl.engine.judging import NEEDS_A_PERSON
from faoctl.engine.people import People
from faoctl.engine.prompts import entry_prompt, new_id
from faoctl.engine.protocols import Driver, Event, NotSent, Prompt, PromptKind, Reply, Settlement, Skip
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
        self.people: list[str] = []  # who have done something by hand
        self._clock = context.wiring.clock

    def refuse_if_nobody_can(self, actions: Iterable[Action]) -> None:
        """An unattended run starts no list of actions that it could not finish, or could not take back."""
        for action in () if self._people.attended else actions:
            calls = (action, action.undo or action) if isinstance(action, Call) else ()
            if not calls or any(map(self._needs_person, calls)) or not self._debts.can_undo(calls[0]):
                raise NobodyThere(Text("{why}: {what}", "{why}：{what}").format(why=NEEDS_A_PERSON, what=action.text))

    def perform(
        self, action: Action | Entry, skips: Mapping[Skip, Text], begins: Callable[[], object] = lambda: None
    ) -> tuple[float, float, bool]:
        """Returns the earliest and latest time of the action, and whether a person did it.

        `begins` is called once consent is given and the debt written: nothing before it can be the action's effect.
        Nothing is written after the action, so that the caller can first note the time and then `Debts.note_replies`.
        """
        self._context.check_stop()
        driver = self._context.wiring.driver_for(action.target) if isinstance(action, Call) else None
        if driver is None or not isinstance(action, Call):
            prompt = (
                entry_prompt(action) if isinstance(action, Entry) else _prompt(PromptKind.INSTRUCTION, action, skips)
            )
            with self.by_hand(action.actions if isinstance(action, Entry) else [action]) as done:
                begins()
                done(self._confirmed(prompt))
            return self._clock.now(), self._clock.now(), True
        debts = self._debts
        if self._needs_person(action):
            by = self._confirmed(_prompt(PromptKind.HAZARD, action, skips))
            self._context.tell(Event(EventKind.CONFIRMED, action.text, by))
            self._context.check_stop()
        repaid = debts.repaid_by(action.target)
        debts.look_before_undo(repaid)
        new = None
        if not repaid:
            self._authorise(action)
            new = debts.owe(action)
        pulse = debts.owe_pulse(action)
        self._context.tell(Event(EventKind.COMMAND, action.text))
        if self._context.stop.requested:  # while the record was being written
            debts.cancel(pulse, new)
            self._context.check_stop()
        begins()
        lo = self._clock.now()
        try:
            self._send(driver, action, repaid, pulse, new)
        finally:
            hi = self._clock.now()
            if new:
                new.shows_by = hi + READBACK_TIME
        for owed in filter(None, (*repaid, pulse)):
            owed.tried, owed.done = True, (Settlement.SENT, "")
        return lo, hi, False

    @contextmanager
    def by_hand(self, actions: Sequence[Action]) -> Iterator[Callable[[str], None]]:
        """Writes the debts of all these actions. Call what it gives with the name of the person who did them.

        Without that call any of them may have been done, so every debt stands and none is paid.
        """
        debts = self._debts
        new: list[Owed | None] = []
        paid: list[Owed] = []
        by = ""

        def done(name: str) -> None:
            nonlocal by
            for action in actions:
                self._context.tell(Event(EventKind.CONFIRMED, action.text, name))
            by = name
            self.people += [] if name in self.people else [name]

        try:
            for call in (action for action in actions if isinstance(action, Call)):
                repaid = debts.repaid_by(call.target)
                debts.look_before_undo(repaid)
                if not repaid:
                    self._authorise(call)
                    new.append(debts.owe(call))
                for owed in repaid:  # for now, so that a later action of these sees it as paid
                    owed.tried, owed.done = True, (Settlement.BY_PERSON, "")
                paid += repaid
            if actions and self._context.stop.requested:  # while the record was being written
                debts.cancel(*new)
                self._context.check_stop()
            yield done
        finally:
            for each in filter(None, new):
                each.shows_by = self._clock.now() + READBACK_TIME
            for owed in paid:
                owed.tried, owed.done = (True, (Settlement.BY_PERSON, by)) if by and owed.done else (False, None)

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

    def _confirmed(self, prompt: Prompt) -> str:
        """The name of the person who did or allowed it."""
        answer = self._people.confirm(prompt, lambda: self._context.stop.requested)
        if answer and answer.reply is Reply.DONE:
            return answer.by
        if prompt.kind is PromptKind.HAZARD or not answer:
            self._context.check_stop()
        raise declined(prompt.text, answer)


def _prompt(kind: PromptKind, action: Action, skips: Mapping[Skip, Text]) -> Prompt:
    discipline = action.command.discipline if isinstance(action, Call) else ""
    return Prompt(new_id(), kind, action.text, discipline=discipline, skips=skips)
