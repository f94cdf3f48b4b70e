"""What the setup and the steps of one run work with."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager

from faoctl.engine.by_step import Entry
from faoctl.engine.commands import CommandFailed, Commands
from faoctl.engine.context import RunContext
from faoctl.engine.debts import Debts
from faoctl.engine.judging import Judging
from faoctl.engine.people import People
from faoctl.engine.protocols import NotSent, Scripted
from faoctl.engine.readback import Readback
from faoctl.engine.watch import Watch, Watcher
from faoctl.spec.model import Action, Call, Check


class Parts:
    """The people, watches, debts and commands of one run."""

    def __init__(self, context: RunContext) -> None:
        self._context = context
        self.people = People(context)
        self.watcher = Watcher(context.wiring)
        self.readback = Readback(context.wiring, self.watcher)
        self.debts = Debts(context, self.people, self.readback)
        self.commands = Commands(context, self.people, self.debts)

    @property
    def by_step(self) -> bool:
        return self._context.by_step and self.people.attended

    @contextmanager
    def watching(self, checks: Sequence[Check]) -> Iterator[tuple[Watch, Judging]]:
        leaves = (leaf for check in checks if check.condition for leaf in check.condition.leaves)
        with closing(self.watcher.open(leaves)) as watch:
            judging = Judging(self._context, self.people, watch)
            judging.prime()
            yield watch, judging

    def catch_up(self, action: Action | Entry, watch: Watch | None, short_by: float | None = None) -> None:
        """When a log is replayed, go on to the time at which the command was given, or to just before it."""
        driver = self._context.wiring.driver_for(action.target) if isinstance(action, Call) else None
        if not (isinstance(action, Call) and isinstance(driver, Scripted)):
            return
        try:
            due = driver.time_of(action.target)
        except NotSent as error:
            raise CommandFailed(error.reason) from None
        if short_by is not None:
            due -= short_by + (0 if driver.continuous else driver.max_gap * (2 if short_by else 1))
        watch = watch or self.watcher.open(())
        while self._context.wiring.clock.now() < due:
            watch.wait(due)
